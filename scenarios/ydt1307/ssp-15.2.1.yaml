format: 1
name: ydt1307/ssp-15.2.1
description: >-
  The switch has an IP of its own that answers SeizeResource with ParameterError when PreferredLanguageIndicator is
  badly encoded.
dictionary: ansi41
include: win
case:
  tester: SCP
  under_test: [SSP, IP]
  reading: Badly encoded is read as a value with no octets.
flow:
  - {use: call_reaches_scp}
  - {use: seize, faults: {PreferredLanguageIndicator: {content: ""}}}
  - IP -> SCP: {response: , components: [{error: ParameterError}]}
  - {use: deny}
  - silence:
