format: 1
name: ydt1307/ip-3.2.1
description: The IP answers SRFDirective with OperationSequenceProblem when it has not asked for instructions.
dictionary: ansi41
include: win
case:
  tester: SCP
  under_test: [IP, SSP]
  reading: >-
    ConnectResource and DisconnectResource are left out, since the call would make the IP send InstructionRequest in a
    race with the directive. The error may come in a Conversation or a Response.
flow:
  - {use: call_has_resource}
  - {use: direct, with: {use: script, name: play, variable: integer}}
  - {use: error, from: IP, to: SCP, error: OperationSequenceProblem, in: conversation_or_response}
  - {use: deny}
  - silence:
