format: 1
name: ydt1152/2.2.1.2.1
description: The node rejects an error that has no error code.
tcap: ansi
case:
  components_only: true
  not_observed:
    - The user is told of the local reject (check B).
  reading: >-
    A node may hold the Reject until its user sends a package, so the user is asked for one.
flow:
  - ask: [class1invokeReq, v1988beginReq, wait, continueReq]
  - A -> B: {query: , components: [{invoke: class1SupplierOperation, id: 1}]}
  - B -> A: {conversation: , components: [{error: localConsumerError, id: 1, faults: {code: {omit: true}}}]}
  - one_of:
      - - A -> B: {conversation: , components: [{reject: general, problem: 2, id: 1}]}
        - idle: {invoke: 1}
      - - A -> B: {response: , components: [{reject: general, problem: 2, id: 1}]}
        - idle:
