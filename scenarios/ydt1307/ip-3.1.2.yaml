format: 1
name: ydt1307/ip-3.1.2
description: The IP plays an announcement and collects digits.
dictionary: ansi41
include: win
case:
  tester: SCP
  under_test: [IP, SSP]
  not_observed: The caller hears the announcement.
flow:
  - {use: call_reaches_ip}
  - {use: direct, with: {use: collect}}
  - {use: keys}
  - {use: directed, with: {Digits: $win.numbers.keyed}}
  - {use: end_both, with: {use: denied}}
  - silence:
