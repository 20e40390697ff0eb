format: 1
name: q787/2.1.4.3.1
description: The node's user rejects an error whose code it does not know.
case:
  components_only: true
  not_observed:
    - The error reaches the user, and it is the user that rejects it.
flow:
  - ask: [class1invokeReq, v1988beginReq, wait, continueReq]
  - A -> B: {begin: , components: [{invoke: class1SupplierOperation, id: 1}]}
  - B -> A: {continue: , components: [{error: unknownError, id: 1}]}
  - A -> B: {continue: , components: [{reject: error, problem: 2, id: 1}]}
  - idle: {invoke: 1}
