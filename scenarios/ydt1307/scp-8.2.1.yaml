format: 1
name: ydt1307/scp-8.2.1
description: The SCP answers InstructionRequest with OperationSequenceProblem when SeizeResource has had no result.
dictionary: ansi41
include: win
case:
  tester: [SSP, IP]
  under_test: SCP
  reading: The diagram is lost, so the error may come in a Conversation or a Response.
flow:
  - {use: originate, service: announcement}
  - {use: seize, with: omit}
  - {use: ask_for_instructions}
  - any_order:
      - {use: error, from: SCP, to: IP, error: OperationSequenceProblem, in: conversation_or_response}
      - {use: deny}
  - {use: may_free_ip_last}
