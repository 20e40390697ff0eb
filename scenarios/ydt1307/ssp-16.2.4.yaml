format: 1
name: ydt1307/ssp-16.2.4
description: >-
  The switch has an IP of its own that answers SRFDirective with MissingParameter when it has nothing to play.
dictionary: ansi41
include: win
case:
  tester: SCP
  under_test: [SSP, IP]
  reading: The error may come in a Conversation, or in a Response after which InstructionRequest gets no result.
flow:
  - {use: call_reaches_ip}
  - {use: direct, with: {}}
  - {use: refuses_directive, error: MissingParameter}
  - silence:
