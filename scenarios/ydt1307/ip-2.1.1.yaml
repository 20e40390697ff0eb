format: 1
name: ydt1307/ip-2.1.1
description: The IP sends InstructionRequest when the call arrives, and accepts its empty result.
dictionary: ansi41
include: win
case:
  tester: SCP
  under_test: [IP, SSP]
  not_observed: The node acts on the result. The wire shows only that it does not reject it.
flow:
  - {use: call_has_resource}
  - {use: connect}
  - {use: ask_for_instructions}
  - {use: direct}
  - {use: directed}
  - {use: end_both, with: {use: denied}}
  - silence:
