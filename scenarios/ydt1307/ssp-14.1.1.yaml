format: 1
name: ydt1307/ssp-14.1.1
description: The switch accepts ResetTimer while the caller is connected to the IP.
dictionary: ansi41
include: win
case:
  tester: SCP
  under_test: [SSP, IP]
  not_observed: The switch restarts its timer.
  reading: ResetTimer comes before the digits, as in the steps; the diagram has it after.
flow:
  - {use: call_reaches_ip}
  - {use: direct, with: {use: collect}}
  - {use: tell, invoke: ResetTimer}
  - {use: keys}
  - {use: directed, with: {Digits: $win.numbers.keyed}}
  - {use: end_both}
  - silence:
