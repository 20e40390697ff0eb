format: 1
name: q787/2.3.3.2
description: The node rejects a result for a class 4 operation, and ends the invocation.
case:
  components_only: true
  not_observed:
    - The user is told of the local reject.
  reading: >-
    The sheet gives no timer value. The reply goes at once, and the node's class 4 timer must outlast it, or the problem
    would be 0.
flow:
  - ask: [class4invokeReq, v1988beginReq, wait, continueReq]
  - A -> B: {begin: , components: [{invoke: class4SupplierOperation, id: 1}]}
  - B -> A: {continue: , components: [{result: , id: 1}]}
  - A -> B: {continue: , components: [{reject: result, problem: 1, id: 1}]}
  - idle: {invoke: 1}
