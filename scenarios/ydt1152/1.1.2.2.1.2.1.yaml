format: 1
name: ydt1152/1.1.2.2.1.2.1
description: The node answers a Query with a Conversation, and a Response ends the transaction.
tcap: ansi
case:
  not_observed:
    - The user is told of the Response (check C).
flow:
  - B -> A: {query: {permission: false}, components: [{invoke: localConsumerOperation, ask: [resultLReq, continueReq]}]}
  - A -> B: {conversation: , components: some}
  - B -> A: {response: , components: [{invoke: localConsumerOperation}]}
  - silence:
  - idle:
