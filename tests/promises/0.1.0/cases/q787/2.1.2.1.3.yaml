format: 1
name: q787/2.1.2.1.3
description: The node answers a linked Invoke with an error, and then accepts the result of its own operation.
case:
  components_only: true
  not_observed:
    - The user is given the linked Invoke (only a responder shows this, by obeying the commands in it).
    - The user is given the result (only a responder shows this, by obeying the commands in it).
  reading: >-
    The table gives the error the tag A2 and lets its code be left out. Q.773 is followed, so the tag is A3 and the code
    must be there.
flow:
  - ask: [class1invokeReq, v1988beginReq]
  - A -> B: {begin: , components: [{invoke: class1SupplierOperation, id: 1}]}
  - B -> A:
      continue:
      components:
        - {invoke: localConsumerOperation, id: 2, linked: 1, ask: [uErrorReq, continueReq]}
  - A -> B: {continue: , components: [{error: localSupplierError, id: 2}]}
  - B -> A: {continue: , components: [{result: , id: 1, ask: [continueReq]}]}
  - A -> B: {continue: , components: []}
  - silence:  # The node may wait a moment for its user to reject the reply.
  - idle: {invoke: 1}
