format: 1
name: ydt1152/1.1.2.2.1.2.2
description: The node answers a Query with a Conversation, and a provider abort ends the transaction.
tcap: ansi
case:
  not_observed:
    - The user is told of the Abort (check C).
  reading: >-
    The table takes the Abort's DTID from the Query, which is the tester's own ID; the OTID of the node's Conversation
    is sent. The table allows the causes 0 to 6, but T1.114 has no 0; this sends 6.
flow:
  - B -> A: {query: {permission: false}, components: [{invoke: localConsumerOperation, ask: [resultLReq, continueReq]}]}
  - A -> B: {conversation: , components: some}
  - B -> A: {abort: {cause: resource_unavailable}}
  - silence:
  - idle:
