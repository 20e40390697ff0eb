format: 1
name: ydt1152/2.1.3.2.1
description: A user's Reject for an incorrect parameter ends the node's invocation.
tcap: ansi
case:
  components_only: true
  not_observed:
    - The user is given the Reject (check B).
  reading: >-
    The sheet names no packages; the Reject goes in a Conversation, so that the invocation can still be probed.
flow:
  - ask: [class1invokeReq, v1988beginReq]
  - A -> B: {query: , components: [{invoke: class1SupplierOperation, id: 1}]}
  - B -> A: {conversation: {permission: false}, components: [{reject: invoke, problem: 3, id: 1}]}
  - silence:
  - idle: {invoke: 1}
