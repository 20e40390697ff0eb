format: 1
name: ydt1307/hlr-7.2.1
description: The HLR answers Modify with MIN/HLRMismatch when the key is another network's.
dictionary: ansi41
include: win
case:
  tester: SCP
  under_test: HLR
  reading: The lists are nested as in scp-9a.1.1.
flow:
  - SCP -> HLR: {query: , components: [{invoke: Modify, with: {use: MODIFY, key: $win.strangers.foreign_key}}]}
  - HLR -> SCP: {response: , components: [{error: MIN/HLRMismatch}]}
