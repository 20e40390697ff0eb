format: 1
name: q787/2.3.2.4
description: A Reject for an ID that the node is not using leaves its invocation alone.
case:
  components_only: true
  not_observed:
    - The user is given the result (only a responder shows this, by obeying the commands in it).
    - Whether the user is told of the Reject, which the sheet leaves open.
  reading: >-
    Class 1 is used, since class 2, which the precondition also allows, takes no result. The Reject goes to the node, as
    in the diagram and in 1993, and the table's tag 05 for a global code is read as 06.
flow:
  - ask: [class1invokeReq, v1988beginReq]
  - A -> B: {begin: , components: [{invoke: class1SupplierOperation, id: 1}]}
  - B -> A: {continue: , components: [{reject: invoke, problem: 2, id: unused}]}
  - silence:
  - B -> A: {continue: , components: [{result: , id: 1, ask: [continueReq]}]}
  - A -> B: {continue: , components: []}
  - silence:  # The node may wait a moment for its user to reject the reply.
  - idle: {invoke: 1}
