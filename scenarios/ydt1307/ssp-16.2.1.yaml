format: 1
name: ydt1307/ssp-16.2.1
description: >-
  The switch has an IP of its own that answers SRFDirective with OperationSequenceProblem when it has not asked for
  instructions.
dictionary: ansi41
include: win
case:
  tester: SCP
  under_test: [SSP, IP]
  reading: >-
    ConnectResource and DisconnectResource are left out, since the call would make the IP send InstructionRequest in a
    race with the directive. The error may come in a Conversation or a Response.
flow:
  - {use: call_has_resource}
  - {use: direct}
  - {use: error, from: IP, to: SCP, error: OperationSequenceProblem, in: conversation_or_response}
  - {use: deny}
  - silence:
