format: 1
name: ydt1307/scp-11b.1.1
description: The SCP answers Search with the data.
dictionary: ansi41
include: win
case:
  tester: SCP2
  under_test: SCP
flow:
  - SCP2 -> SCP: {query: , components: [{invoke: Search, with: {use: SEARCH}}]}
  - SCP -> SCP2: {response: , components: [{result: Search, with: {use: found}}]}
