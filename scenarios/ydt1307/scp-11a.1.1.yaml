format: 1
name: ydt1307/scp-11a.1.1
description: The SCP sends Search, and accepts the data.
dictionary: ansi41
include: win
case:
  tester: SCP2
  under_test: SCP
  not_observed: The node acts on the result. The wire shows only that it does not reject it.
flow:
  - {use: have_searched}
  - SCP -> SCP2: {query: , components: [{invoke: Search, with: {use: SEARCH}}]}
  - SCP2 -> SCP: {response: , components: [{result: Search, with: {use: found}}]}
  - silence:
