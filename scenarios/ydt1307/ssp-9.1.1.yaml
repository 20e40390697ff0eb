format: 1
name: ydt1307/ssp-9.1.1
description: The switch sends FailureType in ConnectionFailureReport when the caller hangs up.
dictionary: ansi41
include: win
case:
  tester: SCP
  under_test: [SSP, IP]
flow:
  - {use: call_reaches_ip}
  - {use: hang_up}
  - {use: report_failure, with: {FailureType: callAbandoned}}
  - {use: end_both, with: {use: disconnected}}
  - silence:
