format: 1
name: q787/2.1.2.1.2
description: The node invokes a linked operation, accepts its result, and then answers the original Invoke.
case:
  components_only: true
  not_observed:
    - The user is given the Invoke (only a responder shows this, by obeying the commands in it).
    - The user is given the result (only a responder shows this, by obeying the commands in it).
flow:
  - B -> A: {begin: , components: [{invoke: localConsumerOperation, id: 1, ask: [linkedInvokeReq, continueReq]}]}
  - A -> B: {continue: , components: [{invoke: class1SupplierOperation, id: 2, linked: 1}]}
  - B -> A: {continue: , components: [{result: , id: 2, ask: [resultLReq echo=aa, continueReq]}]}
  - A -> B: {continue: , components: [{result: localConsumerOperation, id: 1}]}
  - silence:  # The node may wait a moment for its user to reject the reply.
  - idle: {invoke: 2}
