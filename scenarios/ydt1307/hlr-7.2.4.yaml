format: 1
name: ydt1307/hlr-7.2.4
description: The HLR answers Modify with MissingParameter when ServiceID is missing.
dictionary: ansi41
include: win
case:
  tester: SCP
  under_test: HLR
  reading: The lists are nested as in scp-9a.1.1.
flow:
  - SCP -> HLR: {query: , components: [{invoke: Modify, with: {use: MODIFY, service: omit}}]}
  - HLR -> SCP: {response: , components: [{error: MissingParameter}]}
