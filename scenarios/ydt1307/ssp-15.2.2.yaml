format: 1
name: ydt1307/ssp-15.2.2
description: >-
  The switch has an IP of its own that answers SeizeResource with UnrecognizedParameterValue when
  PreferredLanguageIndicator has a bad value.
dictionary: ansi41
include: win
case:
  tester: SCP
  under_test: [SSP, IP]
  reading: The bad value is language 200.
flow:
  - {use: call_reaches_scp}
  - {use: seize, faults: {PreferredLanguageIndicator: {content: c8}}}
  - IP -> SCP: {response: , components: [{error: UnrecognizedParameterValue}]}
  - {use: deny}
  - silence:
