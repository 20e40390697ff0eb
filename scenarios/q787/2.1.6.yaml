format: 1
name: q787/2.1.6
description: The node's user cancels an operation, and its result is then rejected.
case:
  components_only: true
  not_observed:
    - The user is told of the local reject.
  reading: >-
    A cancel sends nothing, so the tester leaves the quiet period for it before it sends the result.
flow:
  - ask: [class1invokeReq, v1988beginReq, uCancelReq, wait, continueReq]
  - A -> B: {begin: , components: [{invoke: class1SupplierOperation, id: 1}]}
  - silence:
  - B -> A: {continue: , components: [{result: , id: 1}]}
  - A -> B: {continue: , components: [{reject: result, problem: 0, id: 1}]}
  - idle: {invoke: 1}
