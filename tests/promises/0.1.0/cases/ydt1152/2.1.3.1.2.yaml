format: 1
name: ydt1152/2.1.3.1.2
description: A Reject for an unrecognized correlation ID ends the node's linked invocation.
tcap: ansi
case:
  components_only: true
  not_observed:
    - The user is given the Invoke (check A; only a responder shows this, by obeying the commands in it).
    - The user is given the Reject (check B).
  reading: >-
    The diagram's arrows are unreadable in the text that was used, so the directions are the table's. The sheet names no
    packages; the Reject goes in a Conversation, so that the invocation can still be probed.
flow:
  - B -> A:
      query: {permission: false}
      components: [{invoke: localConsumerOperation, id: 1, ask: [linkedInvokeReq, continueReq]}]
  - A -> B: {conversation: , components: [{invoke: class1SupplierOperation, id: 2, linked: 1}]}
  - B -> A: {conversation: {permission: false}, components: [{reject: invoke, problem: 4, id: 2}]}
  - silence:
  - idle: {invoke: 2}
