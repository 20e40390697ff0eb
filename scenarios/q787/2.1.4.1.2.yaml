format: 1
name: q787/2.1.4.1.2
description: The node's user rejects a linked operation of the wrong kind, and its own invocation lives on.
case:
  components_only: true
  not_observed:
    - The linked Invoke reaches the user, and it is the user that rejects it.
    - The user is given the result (only a responder shows this, by obeying the commands in it).
flow:
  - ask: [class1invokeReq, v1988beginReq, wait, continueReq]
  - A -> B: {begin: , components: [{invoke: class1SupplierOperation, id: 1}]}
  # Only localConsumerOperation may be linked to this operation.
  - B -> A: {continue: , components: [{invoke: globalConsumerOperation, id: 2, linked: 1}]}
  - A -> B: {continue: , components: [{reject: invoke, problem: 7, id: 2}]}
  - B -> A: {continue: , components: [{result: , id: 1, ask: [continueReq]}]}
  - A -> B: {continue: , components: []}
  - silence:  # The node may wait a moment for its user to reject the reply.
  - idle: {invoke: 1}
