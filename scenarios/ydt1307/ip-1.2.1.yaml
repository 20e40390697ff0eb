format: 1
name: ydt1307/ip-1.2.1
description: The IP answers SeizeResource with ParameterError when PreferredLanguageIndicator is badly encoded.
dictionary: ansi41
include: win
case:
  tester: SCP
  under_test: IP
  reading: >-
    Badly encoded is read as a value with no octets. The call at the assisting switch is left out, as the IP sees
    nothing of it.
flow:
  - {use: seize, faults: {PreferredLanguageIndicator: {content: ""}}}
  - IP -> SCP: {response: , components: [{error: ParameterError}]}
