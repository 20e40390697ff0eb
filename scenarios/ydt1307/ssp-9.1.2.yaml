format: 1
name: ydt1307/ssp-9.1.2
description: The switch sends FailureCause in ConnectionFailureReport.
dictionary: ansi41
include: win
case:
  tester: SCP
  under_test: [SSP, IP]
flow:
  - {use: call_reaches_ip}
  - {use: hang_up}
  - {use: report_failure, with: {FailureType: {example: callAbandoned}, FailureCause: {example: "8090"}}}
  - {use: end_both, with: {use: disconnected}}
  - silence:
