format: 1
name: ydt1307/scp-10.1.1
description: The SCP sends ResetTimer while the IP is collecting digits.
dictionary: ansi41
include: win
case:
  tester: [SSP, IP]
  under_test: SCP
  reading: ResetTimer comes while the result of SRFDirective is held back, as in the steps.
flow:
  - {use: scp_connects, service: long_collection}
  - any_order: [{use: direct, with: {use: any_collection}}, {use: tell, invoke: ResetTimer, timeout: $timers.service}]
  - {use: directed, with: {Digits: $win.numbers.keyed}}
  - {use: scp_ends_both}
