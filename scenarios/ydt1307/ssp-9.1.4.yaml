format: 1
name: ydt1307/ssp-9.1.4
description: The switch accepts the error ParameterError to ConnectionFailureReport.
dictionary: ansi41
include: win
case:
  tester: SCP
  under_test: [SSP, IP]
  not_observed: The node acts on the error. The wire shows only that it does not reject it.
flow:
  - {use: call_reaches_ip}
  - {use: hang_up}
  - {use: report_failure, with: {FailureType: {example: callAbandoned}, FailureCause: {example: "8090"}}}
  - {use: error, from: SCP, to: SSP, error: ParameterError, of: ConnectionFailureReport, in: conversation}
  - {use: end_both, with: {use: disconnected}}
  - silence:
