format: 1
name: ydt1307/ip-1.1.1
description: The IP accepts PrivateSpecializedResource in SeizeResource, and gives DestinationDigits.
dictionary: ansi41
include: win
case:
  tester: SCP
  under_test: [IP, SSP]
  not_observed: The announcement is in the language that was asked for.
flow:
  - {use: call_reaches_scp}
  - {use: seize}
  - {use: seized}
  - {use: connect}
  - {use: ask_for_instructions}
  - {use: direct}
  - {use: directed}
  - {use: end_both, with: {use: denied}}
  - silence:
