format: 1
name: ydt1307/ssp-11.2.1
description: The switch answers DisconnectResource with OperationSequenceProblem when no resource is connected.
dictionary: ansi41
include: win
case:
  tester: SCP
  under_test: [SSP, IP]
flow:
  - {use: call_has_resource}
  - {use: disconnect}
  - {use: error, from: SSP, to: SCP, error: OperationSequenceProblem, in: conversation}
  - {use: deny}
  - silence:
