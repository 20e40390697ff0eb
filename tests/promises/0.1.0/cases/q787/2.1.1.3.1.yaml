format: 1
name: q787/2.1.1.3.1
description: The node invokes a class 3 operation and accepts its result.
case:
  components_only: true
  not_observed:
    - The user is given the result (only a responder shows this, by obeying the commands in it).
  reading: >-
    The table gives the result the tag A3, which is that of an error. It is sent with A2.
flow:
  - ask: [class3invokeReq, v1988beginReq]
  - A -> B: {begin: , components: [{invoke: class3SupplierOperation, id: 1}]}
  - B -> A: {continue: , components: [{result: , id: 1, ask: [continueReq]}]}
  - A -> B: {continue: , components: []}
  - silence:  # The node may wait a moment for its user to reject the reply.
  - idle: {invoke: 1}
