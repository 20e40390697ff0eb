format: 1
name: ydt1307/ssp-13.1.1
description: >-
  The switch has an IP of its own that sends InstructionRequest when the call arrives, and accepts its empty result.
dictionary: ansi41
include: win
case:
  tester: SCP
  under_test: [SSP, IP]
  not_observed: The node acts on the result. The wire shows only that it does not reject it.
flow:
  - {use: call_has_resource}
  - {use: connect}
  - {use: ask_for_instructions}
  - {use: direct}
  - {use: directed}
  - {use: end_both}
  - silence:
