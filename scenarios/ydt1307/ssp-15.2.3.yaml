format: 1
name: ydt1307/ssp-15.2.3
description: >-
  The switch has an IP of its own that answers SeizeResource with MissingParameter when no type of resource is given.
dictionary: ansi41
include: win
case:
  tester: SCP
  under_test: [SSP, IP]
flow:
  - {use: call_reaches_scp}
  - {use: seize, with: {PreferredLanguageIndicator: chinese}}
  - IP -> SCP: {response: , components: [{error: MissingParameter}]}
  - {use: deny}
  - silence:
