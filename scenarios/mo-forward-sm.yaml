format: 1
name: mo-forward-sm
description: A switch hands a subscriber's short message to the SMS centre (MAP MO-ForwardSM).
dictionary: map
include: map
roles: {msc: {ssn: 8}, smsc: {ssn: 8}}
variables:
  msisdn: {from: "447700900000", to: "447700900999"}
  imsi: {from: "001010000000000", to: "001010000000999"}
  smsc: "447700900001"
  # SMS-SUBMIT (3GPP TS 23.040 9.2.2.2) to 447700900500, valid for a day: "Hello".
  submit_tpdu: "11 00 0c91447700095000 00 00 a7 05 c8329bfd06"
  map_version: 3
flow:
  - use: exchange
    asker: msc
    node: smsc
    context: {by_version: {3 2: shortMsgMO-RelayContext-v<version>, 1: shortMsgRelayContext-v1}}
    to: {routed_gt: $smsc}
    operation: {by_version: {3: mo-ForwardSM, 2 1: forwardSM}}
    argument:
      sm-RP-DA: {serviceCentreAddressDA: $smsc}
      sm-RP-OA: {msisdn: $msisdn}
      sm-RP-UI: $submit_tpdu
      imsi: {by_version: {3: $imsi}}
