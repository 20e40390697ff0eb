format: 1
name: ydt1307/scp-13.1.2
description: The SCP sends an announcement with DigitCollectionControl, and accepts the digits.
dictionary: ansi41
include: win
case:
  tester: [SSP, IP]
  under_test: SCP
  reading: The result is that of the parameters; check B speaks of an empty one.
flow:
  - {use: scp_connects, service: collection}
  - {use: scp_directs, with: {use: any_collection}}
  - {use: directed, with: {Digits: $win.numbers.keyed}}
  - {use: scp_ends_both}
