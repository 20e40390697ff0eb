format: 1
name: ydt1307/ssp-14.2.1
description: The switch answers ResetTimer with OperationSequenceProblem when no resource is connected.
dictionary: ansi41
include: win
case:
  tester: SCP
  under_test: [SSP, IP]
flow:
  - {use: call_reaches_scp}
  - {use: tell, invoke: ResetTimer}
  - {use: error, from: SSP, to: SCP, error: OperationSequenceProblem, in: conversation}
  - {use: deny}
  - silence:
