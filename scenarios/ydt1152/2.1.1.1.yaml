format: 1
name: ydt1152/2.1.1.1
description: The node invokes an operation and accepts its result.
tcap: ansi
case:
  components_only: true
  not_observed:
    - The user is given the result (check B).
  reading: >-
    The diagram gives the result the ID j, and the table i, which is sent. The sheet names no packages; the result goes
    in a Conversation, so that the invocation can still be probed.
flow:
  - ask: [class1invokeReq, v1988beginReq]
  - A -> B: {query: , components: [{invoke: class1SupplierOperation, id: 1}]}
  - B -> A: {conversation: {permission: false}, components: [{result: , id: 1}]}
  - silence:
  - idle: {invoke: 1}
