format: 1
name: ydt1307/scp-4.2.1
description: The SCP answers ConnectionFailureReport with OperationSequenceProblem when it has not sent ConnectResource.
dictionary: ansi41
include: win
case:
  tester: [SSP, IP]
  under_test: SCP
  reading: >-
    The sheet cannot run as printed: its Conversation needs a transaction ID that the SCP has not yet given. The report
    therefore follows OriginationRequest in the Query. The SCP may seize a resource before it reads the report, and may
    put the error in its Response.
flow:
  - SSP -> SCP:
      query:
      components:
        - {invoke: OriginationRequest, with: {use: ORREQ, number: $services.announcement.number}}
        - {invoke: ConnectionFailureReport, with: {use: CONNFAILRPT}}
  - optional: [{use: seize, with: omit}]
  - one_of:
      - - use: error
          from: SCP
          to: SSP
          error: OperationSequenceProblem
          of: ConnectionFailureReport
          in: conversation
        - optional: [{use: seize, with: omit}]
        - {use: orreq, with: {use: disconnected}}
      - - SCP -> SSP:
            response:
            components:
              - {error: OperationSequenceProblem, to: ConnectionFailureReport}
              - {result: OriginationRequest, with: {use: disconnected}}
