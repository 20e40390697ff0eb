format: 1
name: ydt1307/ssp-8.1.2
description: The switch sends every optional parameter of AnalyzedInformation, and accepts a full result.
dictionary: ansi41
include: win
case:
  tester: SCP
  under_test: SSP
  not_observed: The node acts on the result. The wire shows only that it does not reject it.
flow:
  - {use: call_to, who: routed}
  - SSP -> SCP:
      query:
      components: [{invoke: AnalyzedInformation, with: {use: ANLYZD_full, number: $subscribers.routed.mdn}}]
  - SCP -> SSP: {response: , components: [{result: AnalyzedInformation, with: {use: anlyzd_full}}]}
  - silence:
