format: 1
name: ydt1152/2.1.2.2
description: The node invokes a linked operation, accepts its result, and then answers the original Invoke.
tcap: ansi
case:
  components_only: true
  not_observed:
    - The user is given the Invoke (check A; only a responder shows this, by obeying the commands in it).
    - The user is given the result (check D; only a responder shows this, by obeying the commands in it).
  reading: >-
    The list of cases has the node receive the linked Invoke, and the text that was used lacks the diagram; the node
    sends it, as in the checks and the table. Check G compares the result's operation code, but an ANSI result has none.
flow:
  - B -> A:
      query: {permission: false}
      components: [{invoke: localConsumerOperation, id: 1, ask: [linkedInvokeReq, continueReq]}]
  - A -> B: {conversation: , components: [{invoke: class1SupplierOperation, id: 2, linked: 1}]}
  - B -> A: {conversation: , components: [{result: , id: 2, ask: [resultLReq, continueReq]}]}
  - one_of:
      - - A -> B: {conversation: , components: [{result: localConsumerOperation, id: 1}]}
        - idle: {invoke: 2}
      - - A -> B: {response: , components: [{result: localConsumerOperation, id: 1}]}
        - idle:
