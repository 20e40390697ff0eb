format: 1
name: analyzed-information
description: A switch asks the SCP to translate a service number (WIN AnalyzedInformation).
dictionary: ansi41
include: ansi41
roles: {msc: {ssn: 8}, scp: {ssn: 239}}
variables:
  min: {from: "5550000000", to: "5550999999"}
  called: {from: "8005550100", to: "8005550199", order: random}
  call: {from: 1, to: 16777215}
  denied: 0%  # The share that "serve" refuses
  scp: "2125550110"
whenever: [{use: scp_rules}]
flow:
  - msc -> scp:
      query:
      to: {routed_gt: $scp}
      components:
        - invoke: AnalyzedInformation
          example:
            BillingID: {mscid: "1-1", id: $call}
            Digits: $called
            MSCID: "1-1"
            TransactionCapability: "0f31"
            TriggerType: Specific_Called_Party_Digit_String
            WINCapability: {TriggerCapability: "0f0f07", WINOperationsCapability: "01"}
            MobileIdentificationNumber: $min
  - use: result_or_denial
    from: scp
    to: msc
    example: {ActionCode: continue, TerminationList: [{PSTNTermination: {DestinationDigits: "2125550199"}}]}
