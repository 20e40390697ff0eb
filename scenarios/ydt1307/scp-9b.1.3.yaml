format: 1
name: ydt1307/scp-9b.1.3
description: The SCP answers Modify with a result for each item.
dictionary: ansi41
include: win
case:
  tester: SCP2
  under_test: SCP
  reading: It is for a subscriber whose results are listed by item. The lists are nested as in scp-9a.1.1.
flow:
  - SCP2 -> SCP: {query: , components: [{invoke: Modify, with: {use: MODIFY, key: $subscribers.itemised.key}}]}
  - SCP -> SCP2: {response: , components: [{result: Modify, with: {use: modified_by_item}}]}
