format: 1
name: ydt1152/2.1.2.1
description: The node answers a linked Invoke with a result, and then accepts the result of its own operation.
tcap: ansi
case:
  components_only: true
  not_observed:
    - The user is given the linked Invoke (check B; only a responder shows this, by obeying the commands in it).
    - The user is given the result (check F).
  reading: >-
    Check E compares the result's operation code, but an ANSI result has none. The sheet names no packages; the last
    result goes in a Conversation, so that the invocation can still be probed.
flow:
  - ask: [class1invokeReq, v1988beginReq]
  - A -> B: {query: , components: [{invoke: class1SupplierOperation, id: 1}]}
  - B -> A:
      conversation: {permission: false}
      components: [{invoke: localConsumerOperation, id: 2, linked: 1, ask: [resultLReq, continueReq]}]
  - A -> B: {conversation: , components: [{result: localConsumerOperation, id: 2}]}
  - B -> A: {conversation: {permission: false}, components: [{result: , id: 1}]}
  - silence:
  - idle: {invoke: 1}
