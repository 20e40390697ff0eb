format: 1
name: ydt1152/2.1.4.3.2
description: The node's user rejects an error that it knows, but that this operation cannot report.
tcap: ansi
case:
  components_only: true
  not_observed:
    - The error reaches the user (check B), and it is the user that rejects it.
flow:
  - ask: [class1invokeReq, v1988beginReq, wait, continueReq]
  - A -> B: {query: , components: [{invoke: class1SupplierOperation, id: 1}]}
  - B -> A: {conversation: , components: [{error: localSupplierError, id: 1}]}
  - one_of:
      - - A -> B: {conversation: , components: [{reject: error, problem: 4, id: 1}]}
        - idle: {invoke: 1}
      - - A -> B: {response: , components: [{reject: error, problem: 4, id: 1}]}
        - idle:
