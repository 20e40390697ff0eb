format: 1
name: routing-request
description: The HLR asks the serving VLR for a number to route a call to (ANSI-41 RoutingRequest).
dictionary: ansi41
include: ansi41
roles: {hlr: {ssn: 6}, vlr: {ssn: 7}}
variables:
  min: {from: "5550000000", to: "5550999999"}
  esn: {from: "25500000000", to: "25500999999"}
  call: {from: 1, to: 16777215}
  vlr: "2125550103"
flow:
  - hlr -> vlr:
      query:
      to: {routed_gt: $vlr}
      components:
        - invoke: RoutingRequest
          example:
            BillingID: {mscid: "1-1", id: $call}
            ElectronicSerialNumber: $esn
            MobileIdentificationNumber: $min
            MSCID: "1-1"
            SystemMyTypeCode: 0
  - one_of:
      - - {use: result, from: vlr, to: hlr, with: {MSCID: {example: "1-2"}, Digits: {example: "2125550199"}}}
      - - {use: result, from: vlr, to: hlr, with: {MSCID: {example: "1-2"}, AccessDeniedReason: {example: 3}}}
        - outcome: denied
