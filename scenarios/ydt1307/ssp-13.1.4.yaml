format: 1
name: ydt1307/ssp-13.1.4
description: The switch has an IP of its own that accepts the error SystemFailure to InstructionRequest.
dictionary: ansi41
include: win
case:
  tester: SCP
  under_test: [SSP, IP]
  not_observed: The node acts on the error. The wire shows only that it does not reject it.
flow:
  - {use: call_reaches_ip}
  - {use: disconnect}
  - {use: error, from: SCP, to: IP, error: SystemFailure}
  - {use: deny}
  - silence:
