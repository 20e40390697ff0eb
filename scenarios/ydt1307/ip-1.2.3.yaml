format: 1
name: ydt1307/ip-1.2.3
description: The IP answers SeizeResource with MissingParameter when no type of resource is given.
dictionary: ansi41
include: win
case:
  tester: SCP
  under_test: IP
  reading: The call at the assisting switch is left out, as the IP sees nothing of it.
flow:
  - {use: seize, with: {PreferredLanguageIndicator: chinese}}
  - IP -> SCP: {response: , components: [{error: MissingParameter}]}
