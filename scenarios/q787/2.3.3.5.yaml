format: 1
name: q787/2.3.3.5
description: The node rejects an error for a class 3 operation, and ends the invocation.
case:
  components_only: true
  not_observed:
    - The user is told of the local reject.
flow:
  - ask: [class3invokeReq, v1988beginReq, wait, continueReq]
  - A -> B: {begin: , components: [{invoke: class3SupplierOperation, id: 1}]}
  - B -> A: {continue: , components: [{error: localConsumerError, id: 1}]}
  - A -> B: {continue: , components: [{reject: error, problem: 1, id: 1}]}
  - idle: {invoke: 1}
