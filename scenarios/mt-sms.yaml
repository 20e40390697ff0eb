format: 1
name: mt-sms
description: An SMS centre asks the HLR for a subscriber's switch, and delivers a message there (MAP SendRoutingInfoForSM, MT-ForwardSM).
variables:
  msisdn: {from: "447700900000000", to: "447700900999999"}
  smsc: "447700900005"  # Not that of sri-sm, so that a peer that serves both can tell them apart.
  # The HLR chooses these two.
  imsi: {from: "001010000000000", to: "001010000999999"}
  msc: "447700900002"
flow:
  - play: sri-sm
  - play: mt-forward-sm
