format: 1
name: ydt1307/hlr-8.2.1
description: The HLR answers Search with MIN/HLRMismatch when the key is another network's.
dictionary: ansi41
include: win
case:
  tester: SCP
  under_test: HLR
flow:
  - SCP -> HLR:
      query:
      components: [{invoke: Search, with: {use: SEARCH, key: $win.strangers.foreign_key, item: mscid}}]
  - HLR -> SCP: {response: , components: [{error: MIN/HLRMismatch}]}
