format: 1
name: ydt1307/scp-9b.1.1
description: The SCP answers Modify with success.
dictionary: ansi41
include: win
case:
  tester: SCP2
  under_test: SCP
flow:
  - SCP2 -> SCP: {query: , components: [{invoke: Modify, with: {use: MODIFY, rule: eachOnItsOwn}}]}
  - SCP -> SCP2: {response: , components: [{result: Modify, with: {use: modified, outcome: successful}}]}
