format: 1
name: location-request
description: A gateway switch asks the HLR where to deliver a call (ANSI-41 LocationRequest).
dictionary: ansi41
include: ansi41
roles: {msc: {ssn: 8}, hlr: {ssn: 6}}
variables:
  called: {from: "5550000000", to: "5550999999"}
  call: {from: 1, to: 16777215}
  denied: 0%  # The share that "serve" refuses
whenever: [{use: interaction, from: hlr}]
flow:
  - msc -> hlr:
      query:
      to: {routed_gt: $called}
      components:
        - invoke: LocationRequest
          example:
            BillingID: {mscid: "1-1", id: $call}
            Digits: $called
            MSCID: "1-1"
            SystemMyTypeCode: 0
            CallingPartyNumberDigits1: "2125550100"
  - use: result_or_denial
    from: hlr
    to: msc
    # The digits are the number that the serving switch lent for this call.
    example: {ElectronicSerialNumber: "255-00000001", MobileIdentificationNumber: "5550000001", MSCID: "1-2", Digits: "2125550199"}
    denial: {ElectronicSerialNumber: {optional: "0-0"}, MobileIdentificationNumber: {optional: "0000000000"}, MSCID: {optional: "1-2"},
      AccessDeniedReason: {example: 4}}
