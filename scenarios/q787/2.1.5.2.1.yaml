format: 1
name: q787/2.1.5.2.1
description: The node invokes a class 3 operation and accepts its result in two segments.
case:
  components_only: true
  not_observed:
    - The user is given each segment (only a responder shows this, by obeying the commands in it).
    - The user is told which segment is the last.
flow:
  - ask: [class3invokeReq, v1988beginReq]
  - A -> B: {begin: , components: [{invoke: class3SupplierOperation, id: 1}]}
  - B -> A: {continue: , components: [{result: , id: 1, last: false, ask: [continueReq]}]}
  - A -> B: {continue: , components: []}
  - B -> A: {continue: , components: [{result: , id: 1, ask: [continueReq]}]}
  - A -> B: {continue: , components: []}
  - silence:  # The node may wait a moment for its user to reject the reply.
  - idle: {invoke: 1}
