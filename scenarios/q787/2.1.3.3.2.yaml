format: 1
name: q787/2.1.3.3.2
description: A user's Reject for a mistyped parameter ends the node's class 2 invocation.
case:
  components_only: true
  not_observed:
    - The user is told of the Reject, as one from the peer's user.
flow:
  - ask: [class2invokeReq, v1988beginReq]
  - A -> B: {begin: , components: [{invoke: class2SupplierOperation, id: 1}]}
  - B -> A: {continue: , components: [{reject: invoke, problem: 2, id: 1}]}
  - silence:
  - idle: {invoke: 1}
