format: 1
name: ydt1307/scp-4.2.3
description: The SCP answers ConnectionFailureReport with UnrecognizedParameterValue when FailureType has a bad value.
dictionary: ansi41
include: win
case:
  tester: [SSP, IP]
  under_test: SCP
  reading: The bad value is type 200. The SCP may send its SRFDirective before it reads the report.
flow:
  - {use: scp_connects}
  - {use: report_failure, with: {use: CONNFAILRPT}, faults: {FailureType: {content: c8}}}
  - {use: may_direct}
  - one_of:
      - - use: error
          from: SCP
          to: SSP
          error: UnrecognizedParameterValue
          of: ConnectionFailureReport
          in: conversation
        - {use: scp_ends_both, with: {use: disconnected}, may: may_direct}
      - - {use: instreq}
        - use: error
          from: SCP
          to: SSP
          error: UnrecognizedParameterValue
          of: ConnectionFailureReport
          in: conversation
        - {use: orreq, with: {use: disconnected}}
