format: 1
name: mt-forward-sm
description: An SMS centre delivers a short message to the subscriber's switch (MAP MT-ForwardSM).
dictionary: map
roles:
  smsc: {ssn: 8}
  msc: {ssn: 8}
variables:
  imsi: {from: "001010000000000", to: "001010000999999"}
  smsc: "447700900001"
  # SMS-DELIVER (3GPP TS 23.040 9.2.2.1) from 447700900123, stamped 2026-01-01 12:00 UTC: "Hello".
  deliver_tpdu: "04 0c91447700091032 00 00 62101021000000 05 c8329bfd06"
flow:
  - smsc -> msc:
      begin: {context: shortMsgMT-RelayContext-v3}
      components:
        - invoke: mt-ForwardSM
          example:
            sm-RP-DA: {imsi: $imsi}
            sm-RP-OA: {serviceCentreAddressOA: $smsc}
            sm-RP-UI: $deliver_tpdu
  - msc -> smsc:
      end:
      components:
        - result: mt-ForwardSM
