format: 1
name: q787/2.3.3.1
description: The node rejects a result for a class 2 operation, and ends the invocation.
case:
  components_only: true
  not_observed:
    - The user is told of the local reject.
flow:
  - ask: [class2invokeReq, v1988beginReq, wait, continueReq]
  - A -> B: {begin: , components: [{invoke: class2SupplierOperation, id: 1}]}
  - B -> A: {continue: , components: [{result: , id: 1}]}
  - A -> B: {continue: , components: [{reject: result, problem: 1, id: 1}]}
  - idle: {invoke: 1}
