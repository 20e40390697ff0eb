format: 1
name: ydt1152/2.1.5.1
description: The node invokes an operation and accepts its result in two segments.
tcap: ansi
case:
  components_only: true
  not_observed:
    - The user is given the first segment (check B).
  reading: >-
    The standard makes this case optional, so list it under skip in the profile of a node that does not segment. The
    sheet names no packages, and each segment gets a Conversation of its own.
flow:
  - ask: [class1invokeReq, v1988beginReq]
  - A -> B: {query: , components: [{invoke: class1SupplierOperation, id: 1}]}
  - B -> A: {conversation: {permission: false}, components: [{result: , id: 1, last: false}]}
  - silence:
  - B -> A: {conversation: {permission: false}, components: [{result: , id: 1}]}
  - silence:
  - idle: {invoke: 1}
