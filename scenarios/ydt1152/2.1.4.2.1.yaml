format: 1
name: ydt1152/2.1.4.2.1
description: The node's user rejects a result that has an incorrect parameter.
tcap: ansi
case:
  components_only: true
  not_observed:
    - The result reaches the user (check B), and it is the user that rejects it.
  reading: >-
    The purpose and the steps want a wrong operation code in the result, but an ANSI result has none. A wrong parameter
    is sent, which suits the title and the table's problem code.
flow:
  - ask: [class1invokeReq, v1988beginReq, wait, continueReq]
  - A -> B: {query: , components: [{invoke: class1SupplierOperation, id: 1}]}
  # The parameter set holds one parameter, with the tag 9F7F, which the result does not have.
  - B -> A: {conversation: , components: [{result: , id: 1, with: {raw: "f2049f7f0100"}}]}
  - one_of:
      - - A -> B: {conversation: , components: [{reject: result, problem: 3, id: 1}]}
        - idle: {invoke: 1}
      - - A -> B: {response: , components: [{reject: result, problem: 3, id: 1}]}
        - idle:
