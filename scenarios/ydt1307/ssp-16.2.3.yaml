format: 1
name: ydt1307/ssp-16.2.3
description: >-
  The switch has an IP of its own that answers SRFDirective with UnrecognizedParameterValue when AnnouncementList has a
  bad value.
dictionary: ansi41
include: win
case:
  tester: SCP
  under_test: [SSP, IP]
  reading: >-
    The bad value is an undefined tone, class and announcement. The error may come in a Conversation, or in a Response
    after which InstructionRequest gets no result.
flow:
  - {use: call_reaches_ip}
  - {use: direct, faults: {AnnouncementList.1: {content: "fe7ffe00"}}}
  - {use: refuses_directive, error: UnrecognizedParameterValue}
  - silence:
