format: 1
name: mt-forward-sm
description: An SMS centre delivers a short message to the subscriber's switch (MAP MT-ForwardSM).
dictionary: map
roles: {smsc: {ssn: 8}, msc: {ssn: 8}}
variables:
  imsi: {from: "001010000000000", to: "001010000999999"}
  smsc: "447700900001"
  # SMS-DELIVER (3GPP TS 23.040 9.2.2.1) from 447700900123, stamped 2026-01-01 12:00 UTC: "Hello".
  deliver_tpdu: "04 0c91447700091032 00 00 62101021000000 05 c8329bfd06"
  msc: "447700900002"
  map_version: 3
parts:
  more-to-send:
    {sm-RP-DA: {example: {noSM-RP-DA: true}}, sm-RP-OA: {example: {noSM-RP-OA: true}}, sm-RP-UI: {example: "00"},
     moreMessagesToSend: true}
whenever:
  # The dialogue stays open until the last message (TS 29.002 23.3.2).
  - {invoke: mt-ForwardSM, from: smsc, with: {use: more-to-send}, answer: result}
  - {invoke: forwardSM, from: smsc, with: {use: more-to-send}, answer: result}
flow:
  - versions:
      try: [3, 2, 1]
      first: $map_version
      flow:
        - smsc -> msc:
            begin:
              by_version:
                3 2: {context: shortMsgMT-RelayContext-v<version>}
                1: {context: shortMsgRelayContext-v1, dialogue: false}
            to: {routed_gt: $msc}
            await:
              - invoke: {by_version: {3: mt-ForwardSM, 2 1: forwardSM}}
                example: {sm-RP-DA: {imsi: $imsi}, sm-RP-OA: {serviceCentreAddressOA: $smsc}, sm-RP-UI: $deliver_tpdu}
                without: {by_version: {3 2: moreMessagesToSend}}
        - msc -> smsc: {end: , await: [{result: }]}
