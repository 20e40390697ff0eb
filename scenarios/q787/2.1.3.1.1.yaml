format: 1
name: q787/2.1.3.1.1
description: A Reject with a general problem ends the node's invocation.
case:
  components_only: true
  not_observed:
    - The user is told of the Reject, as one from the peer's component sublayer.
  reading: >-
    The sheet has the tester reject an Invoke that is valid, so the Reject is sent whatever the Invoke holds.
flow:
  - ask: [class1invokeReq, v1988beginReq]
  - A -> B: {begin: , components: [{invoke: class1SupplierOperation, id: 1}]}
  - B -> A: {continue: , components: [{reject: general, problem: 0, id: 1}]}
  - silence:
  - idle: {invoke: 1}
