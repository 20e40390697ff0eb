format: 1
name: ydt1307/scp-9b.2.4
description: The SCP answers Modify with MissingParameter when ServiceID is missing.
dictionary: ansi41
include: win
case:
  tester: SCP2
  under_test: SCP
flow:
  - SCP2 -> SCP: {query: , components: [{invoke: Modify, with: {use: MODIFY, service: omit, rule: eachOnItsOwn}}]}
  - SCP -> SCP2: {response: , components: [{error: MissingParameter}]}
