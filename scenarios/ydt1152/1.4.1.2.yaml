format: 1
name: ydt1152/1.4.1.2
description: The node serves a second transaction while the first is established.
tcap: ansi
case:
  not_observed:
    - The user is told of the Conversation and the last Response (checks B and E).
    - The second transaction is idle (check F), as the node shows no ID for it.
  reading: >-
    The table gives the Conversation's transaction ID 4 octets; with both IDs it has 8.
flow:
  - ask: [class4invokeReq, v1988beginReq]
  - A -> B: {query: , components: some}
  - B -> A: {conversation: {permission: false}, components: [{invoke: localConsumerOperation}]}
  - B -> A:
      query:
      transaction: second
      components: [{invoke: localConsumerOperation, ask: [resultLReq, basicEndReq]}]
  - A -> B: {response: , transaction: second, components: some}
  # Not in the sheet: the first transaction has survived, so a Conversation draws no Abort.
  - B -> A: {conversation: {permission: false}, name: survival probe, components: [{invoke: localConsumerOperation}]}
  - silence:
  - B -> A: {response: , components: [{invoke: localConsumerOperation}]}
  - silence:
  - idle:
