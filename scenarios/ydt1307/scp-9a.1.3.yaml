format: 1
name: ydt1307/scp-9a.1.3
description: The SCP sends Modify, and accepts a result for each item.
dictionary: ansi41
include: win
case:
  tester: SCP2
  under_test: SCP
  not_observed: The node acts on the result. The wire shows only that it does not reject it.
  reading: The lists are nested as in scp-9a.1.1.
flow:
  - {use: have_modified, rule: allOrNone}
  - SCP -> SCP2: {query: , components: [{invoke: Modify, with: {use: MODIFY}}]}
  - SCP2 -> SCP: {response: , components: [{result: Modify, with: {use: modified_by_item}}]}
  - silence:
