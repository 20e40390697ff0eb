format: 1
name: ydt1152/1.4.1.1
description: The node serves a second transaction while its own Query awaits an answer.
tcap: ansi
case:
  not_observed:
    - The user is told of the last Response (check D).
    - The second transaction is idle (check E), as the node shows no ID for it.
flow:
  - ask: [class4invokeReq, v1988beginReq]
  - A -> B: {query: , components: some}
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
