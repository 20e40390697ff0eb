format: 1
name: ydt1307/scp-3.1.1
description: The SCP accepts the mandatory parameters of AnalyzedInformation, and denies the call.
dictionary: ansi41
include: win
case:
  tester: SSP
  under_test: SCP
  reading: The sheet names two trigger types, so there is a call for each.
flow:
  - SSP -> SCP:
      query:
      components: [{invoke: AnalyzedInformation, with: {use: ANLYZD, TriggerType: Specific_Called_Party_Digit_String}}]
  - SCP -> SSP: {response: , components: [{result: AnalyzedInformation, with: {use: denied}}]}
  - SSP -> SCP:
      query:
      components:
        - invoke: AnalyzedInformation
          with: {use: ANLYZD, number: $subscribers.barred.mdn, TriggerType: Advanced_Termination}
  - SCP -> SSP: {response: , components: [{result: AnalyzedInformation, with: {use: denied}}]}
