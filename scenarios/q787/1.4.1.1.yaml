format: 1
name: q787/1.4.1.1
description: The node serves a second transaction while its own Begin awaits an answer.
case:
  not_observed:
    - The user is told of the last End (check D).
    - The second transaction is idle (check E), as the node shows no ID for it.
flow:
  - ask: [class4invokeReq, v1988beginReq]
  - A -> B: {begin: , components: some}
  - B -> A:
      begin:
      transaction: second
      components: [{invoke: localConsumerOperation, ask: [resultLReq, basicEndReq]}]
  - A -> B: {end: , transaction: second, components: some}
  - B -> A: {end: , components: [{invoke: localConsumerOperation}]}
  - idle:
