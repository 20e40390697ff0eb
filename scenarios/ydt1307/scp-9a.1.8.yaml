format: 1
name: ydt1307/scp-9a.1.8
description: The SCP accepts the error SystemFailure to Modify.
dictionary: ansi41
include: win
case:
  tester: SCP2
  under_test: SCP
  not_observed: The node acts on the error. The wire shows only that it does not reject it.
flow:
  - {use: have_modified}
  - SCP -> SCP2: {query: , components: [{invoke: Modify, with: {use: MODIFY, rule: eachOnItsOwn}}]}
  - SCP2 -> SCP: {response: , components: [{error: SystemFailure}]}
  - silence:
