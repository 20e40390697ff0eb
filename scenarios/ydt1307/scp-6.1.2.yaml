format: 1
name: ydt1307/scp-6.1.2
description: The SCP accepts the error OperationSequenceProblem to DisconnectResource, and clears the call.
dictionary: ansi41
include: win
case:
  tester: [SSP, IP]
  under_test: SCP
  reading: >-
    The MIN is added, since scp-3.2.6 has the SCP refuse the listed parameters. The SCP must pause after
    DisconnectResource for the error to reach it.
flow:
  - SSP -> SCP:
      query:
      components: [{invoke: AnalyzedInformation, with: {use: ANLYZD, number: $services.impatient.number}}]
  - {use: seize, with: omit}
  - {use: seized}
  - {use: connect}
  - {use: may_free_ip}
  - {use: tell, invoke: DisconnectResource, timeout: $timers.service}
  - {use: error, from: SSP, to: SCP, error: OperationSequenceProblem, of: DisconnectResource, in: conversation}
  - {use: may_free_ip}
  - {use: response, result: AnalyzedInformation, with: {use: disconnected}}
  - {use: may_free_ip_last}
