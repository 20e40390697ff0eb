format: 1
name: ydt1307/ssp-8.1.1
description: The switch sends the mandatory parameters of AnalyzedInformation, and accepts a denial.
dictionary: ansi41
include: win
case:
  tester: SCP
  under_test: SSP
  not_observed: The node acts on the result. The wire shows only that it does not reject it.
  reading: The sheet names two trigger types, so there is a call for each. OriginationRequest in step 2 is a misprint.
flow:
  - {use: dial, number: $services.freephone.number}
  - SSP -> SCP:
      query:
      components:
        - invoke: AnalyzedInformation
          with:
            use: ANLYZD
            number: $services.freephone.number
            WINCapability: $win.switch.WINCapability
            TriggerType: Specific_Called_Party_Digit_String
  - SCP -> SSP: {response: , components: [{result: AnalyzedInformation, with: {use: denied}}]}
  - {use: call_to, who: routed}
  - SSP -> SCP:
      query:
      components:
        - invoke: AnalyzedInformation
          with:
            use: ANLYZD
            who: routed
            number: $subscribers.routed.mdn
            WINCapability: $win.switch.WINCapability
            TriggerType: Advanced_Termination
  - SCP -> SSP: {response: , components: [{result: AnalyzedInformation, with: {use: denied}}]}
  - silence:
