format: 1
name: q787/2.1.2.2.2
description: The node invokes a linked operation, gets no reply, and forgets it when its timer runs out.
case:
  components_only: true
  not_observed:
    - The user is given the Invoke (only a responder shows this, by obeying the commands in it).
    - The user is told that the timer ran out.
  reading: >-
    The linked operation is of class 1, not 2, as Q.755.2 can link no other; both end alike when the timer runs out, for
    which the profile's value is taken. The table's tag A2 for the node's Invoke is read as A1.
flow:
  - B -> A: {begin: , components: [{invoke: localConsumerOperation, id: 1, ask: [linkedInvokeReq, continueReq]}]}
  - A -> B: {continue: , components: [{invoke: class1SupplierOperation, id: 2, linked: 1}]}
  - silence: invoke_timer
  - idle: {invoke: 2}
