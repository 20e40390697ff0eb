format: 1
name: ydt1307/ssp-15.1.1
description: >-
  The switch has an IP of its own that accepts PrivateSpecializedResource in SeizeResource, and gives DestinationDigits.
dictionary: ansi41
include: win
case:
  tester: SCP
  under_test: [SSP, IP]
  not_observed: The announcement is in the language that was asked for.
flow:
  - {use: call_reaches_scp}
  - {use: seize}
  - {use: seized}
  - {use: connect}
  - {use: ask_for_instructions}
  - {use: direct}
  - {use: directed}
  - {use: end_both}
  - silence:
