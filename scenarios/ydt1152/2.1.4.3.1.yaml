format: 1
name: ydt1152/2.1.4.3.1
description: The node's user rejects an error whose code it does not know.
tcap: ansi
case:
  components_only: true
  not_observed:
    - The error reaches the user (check B), and it is the user that rejects it.
  reading: >-
    The table asks only for a code that is invalid for this operation. One that the whole application lacks is sent, as
    any other would repeat 2.1.4.3.2.
flow:
  - ask: [class1invokeReq, v1988beginReq, wait, continueReq]
  - A -> B: {query: , components: [{invoke: class1SupplierOperation, id: 1}]}
  - B -> A: {conversation: , components: [{error: unknownError, id: 1}]}
  - one_of:
      - - A -> B: {conversation: , components: [{reject: error, problem: 3, id: 1}]}
        - idle: {invoke: 1}
      - - A -> B: {response: , components: [{reject: error, problem: 3, id: 1}]}
        - idle:
