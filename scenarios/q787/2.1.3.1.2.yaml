format: 1
name: q787/2.1.3.1.2
description: A Reject for an unrecognized linked ID ends the node's linked invocation.
case:
  components_only: true
  not_observed:
    - The user is given the Invoke (only a responder shows this, by obeying the commands in it).
    - The user is told of the Reject, as one from the peer's component sublayer.
  reading: >-
    The sheet has the tester reject an Invoke that is valid, so the Reject is sent whatever the Invoke holds.
flow:
  - B -> A: {begin: , components: [{invoke: localConsumerOperation, id: 1, ask: [linkedInvokeReq, continueReq]}]}
  - A -> B: {continue: , components: [{invoke: class1SupplierOperation, id: 2, linked: 1}]}
  - B -> A: {continue: , components: [{reject: invoke, problem: 5, id: 2}]}
  - silence:
  - idle: {invoke: 2}
