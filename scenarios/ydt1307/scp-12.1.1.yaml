format: 1
name: ydt1307/scp-12.1.1
description: The SCP sends PrivateSpecializedResource in SeizeResource, and accepts DestinationDigits.
dictionary: ansi41
include: win
case:
  tester: [SSP, IP]
  under_test: SCP
  reading: The ResetTimer that only the parameters show is accepted, and not required.
flow:
  - {use: originate, service: announcement}
  - {use: seize, with: {PreferredLanguageIndicator: {example: chinese}, PrivateSpecializedResource: {example: "01"}}}
  - {use: seized}
  - {use: connect}
  - {use: ask_for_instructions}
  - {use: scp_directs}
  - {use: directed}
  - {use: scp_ends_both}
