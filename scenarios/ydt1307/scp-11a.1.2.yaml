format: 1
name: ydt1307/scp-11a.1.2
description: The SCP accepts the error MIN/HLRMismatch to Search.
dictionary: ansi41
include: win
case:
  tester: SCP2
  under_test: SCP
  not_observed: The node acts on the error. The wire shows only that it does not reject it.
flow:
  - {use: have_searched}
  - SCP -> SCP2: {query: , components: [{invoke: Search, with: {use: SEARCH}}]}
  - SCP2 -> SCP: {response: , components: [{error: MIN/HLRMismatch}]}
  - silence:
