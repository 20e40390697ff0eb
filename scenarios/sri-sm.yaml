format: 1
name: sri-sm
description: An SMS centre asks the HLR where to deliver a message (MAP SendRoutingInfoForSM).
dictionary: map
roles: {smsc: {ssn: 8}, hlr: {ssn: 6}}
variables:
  msisdn: {from: "447700900000000", to: "447700900999999"}
  smsc: "447700900001"
  imsi: "001010123456789"
  msc: "447700900002"
  map_version: 3
whenever:
  - {invoke: informServiceCentre, from: hlr}
flow:
  - versions:
      try: [3, 2, 1]
      first: $map_version
      flow:
        - smsc -> hlr:
            begin: {context: shortMsgGatewayContext-v<version>, dialogue: {by_version: {1: false}}}
            to: {routed_gt: $msisdn}
            await:
              - sendRoutingInfoForSM: {msisdn: $msisdn, sm-RP-PRI: {example: true}, serviceCentreAddress: $smsc}
        - hlr -> smsc:
            end:
            await:
              - result: sendRoutingInfoForSM
                with:
                  imsi: $imsi
                  # Version 1 may give a roaming number in place of the switch.
                  locationInfoWithLMSI:
                    by_version: {3 2: {networkNode-Number: $msc}, 1: {example: {networkNode-Number: $msc}}}
