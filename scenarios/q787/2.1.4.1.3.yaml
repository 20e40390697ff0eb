format: 1
name: q787/2.1.4.1.3
description: The node's user rejects a link to an operation that allows none, and its own invocation lives on.
case:
  components_only: true
  not_observed:
    - The linked Invoke reaches the user, and it is the user that rejects it.
    - The user is given the result (only a responder shows this, by obeying the commands in it).
  reading: >-
    The table prints problem 7 but names "linked response unexpected", which is 6; the name is followed. The
    preconditions do not fit the diagram, which is followed, with the class 3 operation because Q.755.2 lets nothing be
    linked to it.
flow:
  - ask: [class3invokeReq, v1988beginReq, wait, continueReq]
  - A -> B: {begin: , components: [{invoke: class3SupplierOperation, id: 1}]}
  - B -> A: {continue: , components: [{invoke: localConsumerOperation, id: 2, linked: 1}]}
  - A -> B: {continue: , components: [{reject: invoke, problem: 6, id: 2}]}
  - B -> A: {continue: , components: [{result: , id: 1, ask: [continueReq]}]}
  - A -> B: {continue: , components: []}
  - silence:  # The node may wait a moment for its user to reject the reply.
  - idle: {invoke: 1}
