format: 1
name: q787/2.1.1.2.1
description: The node invokes a class 2 operation and accepts an error.
case:
  components_only: true
  not_observed:
    - The user is given the error (only a responder shows this, by obeying the commands in it).
flow:
  - ask: [class2invokeReq, v1988beginReq]
  - A -> B: {begin: , components: [{invoke: class2SupplierOperation, id: 1}]}
  - B -> A: {continue: , components: [{error: localConsumerError, id: 1, ask: [continueReq]}]}
  - A -> B: {continue: , components: []}
  - silence:  # The node may wait a moment for its user to reject the reply.
  - idle: {invoke: 1}
