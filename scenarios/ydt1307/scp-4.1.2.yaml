format: 1
name: ydt1307/scp-4.1.2
description: The SCP accepts FailureCause in ConnectionFailureReport, and clears the call.
dictionary: ansi41
include: win
case:
  tester: [SSP, IP]
  under_test: SCP
  reading: The SCP may send its SRFDirective before it reads the report.
flow:
  - {use: scp_connects}
  - {use: report_failure, with: {use: CONNFAILRPT}}
  - {use: scp_ends_both, with: {use: disconnected}, may: may_direct}
