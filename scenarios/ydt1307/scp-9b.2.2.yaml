format: 1
name: ydt1307/scp-9b.2.2
description: The SCP answers Modify with ParameterError when DatabaseKey is badly encoded.
dictionary: ansi41
include: win
case:
  tester: SCP2
  under_test: SCP
  reading: Badly encoded is read as a value with no octets.
flow:
  - SCP2 -> SCP:
      query:
      components: [{invoke: Modify, with: {use: MODIFY, rule: eachOnItsOwn}, faults: {DatabaseKey: {content: ""}}}]
  - SCP -> SCP2: {response: , components: [{error: ParameterError}]}
