format: 1
name: ydt1152/1.1.2.3.1
description: Conversations go both ways in a transaction that the node opened.
tcap: ansi
case:
  not_observed:
    - The user is told of the Response (check D).
flow:
  - ask: [class4invokeReq, v1988beginReq]
  - A -> B: {query: , components: some}
  - B -> A:
      conversation: {permission: false}
      components: [{invoke: localConsumerOperation, ask: [resultLReq, continueReq]}]
  - A -> B: {conversation: , components: some}
  - B -> A: {response: , components: [{invoke: localConsumerOperation}]}
  - silence:
  - idle:
