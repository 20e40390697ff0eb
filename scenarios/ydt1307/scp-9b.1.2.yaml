format: 1
name: ydt1307/scp-9b.1.2
description: The SCP answers Modify with failure.
dictionary: ansi41
include: win
case:
  tester: SCP2
  under_test: SCP
  reading: The request is that of the success, so it is for a subscriber whose data may not be changed.
flow:
  - SCP2 -> SCP:
      query:
      components: [{invoke: Modify, with: {use: MODIFY, rule: eachOnItsOwn, key: $subscribers.locked.key}}]
  - SCP -> SCP2: {response: , components: [{result: Modify, with: {use: modified, outcome: unsuccessful}}]}
