format: 1
name: q787/2.1.8.1
description: The node sends three Invokes in one message, and accepts their results in one message.
case:
  components_only: true
  not_observed:
    - The user is given the results in the order in which they were sent.
  reading: >-
    The sheet leaves the number of operations open. Three are used.
flow:
  - ask: [class1invokeReq, class3invokeReq, class1invokeReq, v1988beginReq]
  - A -> B:
      begin:
      components:
        - {invoke: class1SupplierOperation, id: 1}
        - {invoke: class3SupplierOperation, id: 2}
        - {invoke: class1SupplierOperation, id: 3}
  - B -> A: {continue: , components: [{result: , id: 1}, {result: , id: 2}, {result: , id: 3, ask: [continueReq]}]}
  - A -> B: {continue: , components: []}
  - silence:  # The node may wait a moment for its user to reject the reply.
  - idle: {invoke: 1}
  - idle: {invoke: 2}
  - idle: {invoke: 3}
