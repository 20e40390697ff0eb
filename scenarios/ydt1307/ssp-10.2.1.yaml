format: 1
name: ydt1307/ssp-10.2.1
description: The switch answers ConnectResource with OperationSequenceProblem when the caller is connected already.
dictionary: ansi41
include: win
case:
  tester: SCP
  under_test: [SSP, IP]
flow:
  - {use: call_reaches_ip}
  - {use: connect}
  - {use: error, from: SSP, to: SCP, error: OperationSequenceProblem, in: conversation}
  - {use: disconnect}
  - {use: end_both, with: {use: denied}}
  - silence:
