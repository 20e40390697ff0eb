format: 1
name: ydt1307/hlr-7.1.2
description: The HLR answers Modify with failure.
dictionary: ansi41
include: win
case:
  tester: SCP
  under_test: HLR
  reading: >-
    The request is that of the success, so it is for a subscriber whose data may not be changed. The lists are nested as
    in scp-9a.1.1.
flow:
  - SCP -> HLR: {query: , components: [{invoke: Modify, with: {use: MODIFY, key: $subscribers.locked.key}}]}
  - HLR -> SCP: {response: , components: [{result: Modify, with: {use: modified, outcome: unsuccessful}}]}
