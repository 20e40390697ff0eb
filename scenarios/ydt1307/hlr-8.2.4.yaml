format: 1
name: ydt1307/hlr-8.2.4
description: The HLR answers Search with MissingParameter when ServiceID is missing.
dictionary: ansi41
include: win
case:
  tester: SCP
  under_test: HLR
flow:
  - SCP -> HLR: {query: , components: [{invoke: Search, with: {use: SEARCH, service: omit, item: mscid}}]}
  - HLR -> SCP: {response: , components: [{error: MissingParameter}]}
