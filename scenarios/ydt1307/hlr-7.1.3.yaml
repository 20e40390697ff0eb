format: 1
name: ydt1307/hlr-7.1.3
description: The HLR answers Modify with a result for each item.
dictionary: ansi41
include: win
case:
  tester: SCP
  under_test: HLR
  reading: It is for a subscriber whose results are listed by item. The lists are nested as in scp-9a.1.1.
flow:
  - SCP -> HLR: {query: , components: [{invoke: Modify, with: {use: MODIFY, key: $subscribers.itemised.key}}]}
  - HLR -> SCP: {response: , components: [{result: Modify, with: {use: modified_by_item}}]}
