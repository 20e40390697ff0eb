format: 1
name: ydt1152/2.1.1.3
description: The node invokes an operation and accepts an error for it.
tcap: ansi
case:
  components_only: true
  not_observed:
    - The user is given the error (check B).
  reading: >-
    The sheet names no packages; the error goes in a Conversation, so that the invocation can still be probed.
flow:
  - ask: [class1invokeReq, v1988beginReq]
  - A -> B: {query: , components: [{invoke: class1SupplierOperation, id: 1}]}
  - B -> A: {conversation: {permission: false}, components: [{error: localConsumerError, id: 1}]}
  - silence:
  - idle: {invoke: 1}
