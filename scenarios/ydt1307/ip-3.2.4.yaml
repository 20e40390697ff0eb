format: 1
name: ydt1307/ip-3.2.4
description: The IP answers SRFDirective with MissingParameter when it has nothing to play.
dictionary: ansi41
include: win
case:
  tester: SCP
  under_test: [IP, SSP]
  reading: >-
    The parameters show an empty directive and the title one with DigitCollectionControl, so there is a call for each.
    The error may come in a Conversation, or in a Response after which InstructionRequest gets no result.
flow:
  - {use: call_reaches_ip}
  - {use: direct, with: {}}
  - {use: refuses_directive, error: MissingParameter}
  - {use: call_reaches_ip}
  - {use: direct, with: {DigitCollectionControl: $win.collection}}
  - {use: refuses_directive, error: MissingParameter}
  - silence:
