format: 1
name: ydt1307/ip-3.2.2
description: The IP answers SRFDirective with ParameterError when AnnouncementList is badly encoded.
dictionary: ansi41
include: win
case:
  tester: SCP
  under_test: [IP, SSP]
  reading: >-
    Badly encoded is read as an AnnouncementCode of one octet. The error may come in a Conversation, or in a Response
    after which InstructionRequest gets no result.
flow:
  - {use: call_reaches_ip}
  - {use: direct, with: {use: collect}, faults: {AnnouncementList.1: {content: "3f"}}}
  - {use: refuses_directive, error: ParameterError}
  - silence:
