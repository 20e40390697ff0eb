format: 1
name: ydt1307/scp-9a.1.2
description: The SCP sends Modify, and accepts its failure.
dictionary: ansi41
include: win
case:
  tester: SCP2
  under_test: SCP
  not_observed: The node acts on the result. The wire shows only that it does not reject it.
flow:
  - {use: have_modified}
  - SCP -> SCP2: {query: , components: [{invoke: Modify, with: {use: MODIFY, rule: eachOnItsOwn}}]}
  - SCP2 -> SCP: {response: , components: [{result: Modify, with: {use: modified, outcome: unsuccessful}}]}
  - silence:
