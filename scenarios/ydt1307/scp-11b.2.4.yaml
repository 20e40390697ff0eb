format: 1
name: ydt1307/scp-11b.2.4
description: The SCP answers Search with MissingParameter when ServiceID is missing.
dictionary: ansi41
include: win
case:
  tester: SCP2
  under_test: SCP
flow:
  - SCP2 -> SCP: {query: , components: [{invoke: Search, with: {use: SEARCH, service: omit}}]}
  - SCP -> SCP2: {response: , components: [{error: MissingParameter}]}
