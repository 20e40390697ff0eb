format: 1
name: ydt1307/scp-9b.2.3
description: The SCP answers Modify with UnrecognizedParameterValue when the type of DatabaseKey is undefined.
dictionary: ansi41
include: win
case:
  tester: SCP2
  under_test: SCP
  reading: The bad value is key type 0F, as in hlr-8.2.3.
flow:
  - SCP2 -> SCP: {query: , components: [{invoke: Modify, with: {use: MODIFY, key: "0f1252551040", rule: eachOnItsOwn}}]}
  - SCP -> SCP2: {response: , components: [{error: UnrecognizedParameterValue}]}
