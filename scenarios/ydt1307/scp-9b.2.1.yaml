format: 1
name: ydt1307/scp-9b.2.1
description: The SCP answers Modify with MIN/HLRMismatch when the key is another network's.
dictionary: ansi41
include: win
case:
  tester: SCP2
  under_test: SCP
  reading: The sheet does not say what provokes the error; this is what its siblings use.
flow:
  - SCP2 -> SCP:
      query:
      components: [{invoke: Modify, with: {use: MODIFY, key: $win.strangers.foreign_key, rule: eachOnItsOwn}}]
  - SCP -> SCP2: {response: , components: [{error: MIN/HLRMismatch}]}
