format: 1
name: ydt1307/scp-10.1.2
description: The SCP accepts the error OperationSequenceProblem to ResetTimer, and goes on with the call.
dictionary: ansi41
include: win
case:
  tester: [SSP, IP]
  under_test: SCP
  reading: ResetTimer comes while the result of SRFDirective is held back, as in the steps.
flow:
  - {use: scp_connects, service: long_collection}
  - any_order: [{use: direct, with: {use: any_announcement}}, {use: tell, invoke: ResetTimer, timeout: $timers.service}]
  - {use: error, from: SSP, to: SCP, error: OperationSequenceProblem, of: ResetTimer, in: conversation}
  - {use: directed}
  - {use: scp_ends_both}
