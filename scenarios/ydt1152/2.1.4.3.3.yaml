format: 1
name: ydt1152/2.1.4.3.3
description: The node's user rejects an error that has an incorrect parameter.
tcap: ansi
case:
  components_only: true
  not_observed:
    - The error reaches the user (check B), and it is the user that rejects it.
flow:
  - ask: [class1invokeReq, v1988beginReq, wait, continueReq]
  - A -> B: {query: , components: [{invoke: class1SupplierOperation, id: 1}]}
  # The parameter set holds one parameter, with the tag 9F7F, which the error does not have.
  - B -> A: {conversation: , components: [{error: localConsumerError, id: 1, with: {raw: "f2049f7f0100"}}]}
  - one_of:
      - - A -> B: {conversation: , components: [{reject: error, problem: 5, id: 1}]}
        - idle: {invoke: 1}
      - - A -> B: {response: , components: [{reject: error, problem: 5, id: 1}]}
        - idle:
