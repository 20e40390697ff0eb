format: 1
name: ydt1307/ip-1.2.2
description: The IP answers SeizeResource with UnrecognizedParameterValue when SpecializedResource has a bad value.
dictionary: ansi41
include: win
case:
  tester: SCP
  under_test: IP
  reading: >-
    The sheet does not mark the bad value; 04 is the only one that no valid sheet has. The call at the assisting switch
    is left out, as the IP sees nothing of it.
flow:
  - {use: seize, with: {PreferredLanguageIndicator: chinese, SpecializedResource: "04"}}
  - IP -> SCP: {response: , components: [{error: UnrecognizedParameterValue}]}
