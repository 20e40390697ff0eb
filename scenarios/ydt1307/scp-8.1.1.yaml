format: 1
name: ydt1307/scp-8.1.1
description: The SCP accepts InstructionRequest, and gives its result when it has no more instructions.
dictionary: ansi41
include: win
case:
  tester: [SSP, IP]
  under_test: SCP
flow:
  - {use: scp_seizes}
  - {use: connect}
  - {use: ask_for_instructions}
  - {use: scp_directs}
  - {use: directed}
  - {use: scp_ends_both}
