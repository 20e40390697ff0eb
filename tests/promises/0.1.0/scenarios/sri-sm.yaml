format: 1
name: sri-sm
description: An SMS centre asks the HLR where to deliver a message (MAP SendRoutingInfoForSM).
dictionary: map
roles:
  smsc: {ssn: 8}
  hlr: {ssn: 6}
variables:
  msisdn: {from: "447700900000000", to: "447700900999999"}
flow:
  - smsc -> hlr:
      begin: {context: shortMsgGatewayContext-v3}
      components:
        - invoke: sendRoutingInfoForSM
          with:
            msisdn: $msisdn
            sm-RP-PRI: {example: true}
            serviceCentreAddress: {example: "447700900001"}
  - hlr -> smsc:
      end:
      components:
        - result: sendRoutingInfoForSM
          with:
            imsi: {example: "001010123456789"}
            locationInfoWithLMSI:
              networkNode-Number: {example: "447700900002"}
