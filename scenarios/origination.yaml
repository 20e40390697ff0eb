format: 1
name: origination
description: A switch asks the SCP what to do with a call that a mobile has dialled (WIN OriginationRequest).
dictionary: ansi41
include: ansi41
roles: {msc: {ssn: 8}, scp: {ssn: 239}}
variables:
  min: {from: "5550000000", to: "5550999999"}
  esn: {from: "25500000000", to: "25500999999"}
  called: {from: "2125550100", to: "2125550199", order: random}
  call: {from: 1, to: 16777215}
  denied: 0%  # The share that "serve" refuses
  scp: "2125550110"
whenever: [{use: scp_rules}]
flow:
  - msc -> scp:
      query:
      to: {routed_gt: $scp}
      components:
        - invoke: OriginationRequest
          example:
            BillingID: {mscid: "1-1", id: $call}
            Digits: $called
            ElectronicSerialNumber: $esn
            MobileIdentificationNumber: $min
            MSCID: "1-1"
            OriginationTriggers: "01000000"
            TransactionCapability: "0f31"
            TriggerType: All_Calls
            WINCapability: {TriggerCapability: "0f0f07", WINOperationsCapability: "01"}
  - use: result_or_denial
    from: scp
    to: msc
    example: {ActionCode: continue, TerminationList: [{PSTNTermination: {DestinationDigits: $called}}]}
