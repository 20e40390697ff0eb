format: 1
name: ydt1307/hlr-7.1.1
description: The HLR answers Modify with success.
dictionary: ansi41
include: win
case:
  tester: SCP
  under_test: HLR
  reading: The lists are nested as in scp-9a.1.1.
flow:
  - SCP -> HLR: {query: , components: [{invoke: Modify, with: {use: MODIFY}}]}
  - HLR -> SCP: {response: , components: [{result: Modify, with: {use: modified, outcome: successful}}]}
