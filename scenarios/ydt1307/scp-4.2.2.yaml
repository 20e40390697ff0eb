format: 1
name: ydt1307/scp-4.2.2
description: The SCP answers ConnectionFailureReport with ParameterError when FailureType is badly encoded.
dictionary: ansi41
include: win
case:
  tester: [SSP, IP]
  under_test: SCP
  reading: >-
    Badly encoded is read as a value with no octets. The SCP may send its SRFDirective before it reads the report.
flow:
  - {use: scp_connects}
  - {use: report_failure, with: {use: CONNFAILRPT}, faults: {FailureType: {content: ""}}}
  - {use: may_direct}
  - one_of:
      - - {use: error, from: SCP, to: SSP, error: ParameterError, of: ConnectionFailureReport, in: conversation}
        - {use: scp_ends_both, with: {use: disconnected}, may: may_direct}
      - - {use: instreq}
        - {use: error, from: SCP, to: SSP, error: ParameterError, of: ConnectionFailureReport, in: conversation}
        - {use: orreq, with: {use: disconnected}}
