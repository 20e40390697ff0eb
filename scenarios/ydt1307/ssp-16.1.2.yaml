format: 1
name: ydt1307/ssp-16.1.2
description: The switch has an IP of its own that plays an announcement and collects digits.
dictionary: ansi41
include: win
case:
  tester: SCP
  under_test: [SSP, IP]
  not_observed: The caller hears the announcement.
flow:
  - {use: call_reaches_ip}
  - {use: direct, with: {use: collect}}
  - {use: keys}
  - {use: directed, with: {Digits: $win.numbers.keyed}}
  - {use: end_both}
  - silence:
