format: 1
name: ydt1307/scp-6.1.1
description: The SCP sends DisconnectResource when InstructionRequest does not come.
dictionary: ansi41
include: win
case:
  tester: [SSP, IP]
  under_test: SCP
  reading: >-
    The MIN is added, since scp-3.2.6 has the SCP refuse the listed parameters. Any parameters will do in the result,
    which the sheet shows empty.
flow:
  - SSP -> SCP:
      query:
      components: [{invoke: AnalyzedInformation, with: {use: ANLYZD, number: $services.impatient.number}}]
  - {use: seize, with: omit}
  - {use: seized}
  - {use: connect}
  - {use: may_free_ip}
  - {use: tell, invoke: DisconnectResource, timeout: $timers.service}
  - {use: may_free_ip}
  - {use: response, result: AnalyzedInformation}
  - {use: may_free_ip_last}
