format: 1
name: q787/1.4.1.2
description: The node serves a second transaction while the first is active.
case:
  not_observed:
    - The user is told of the Continue (check B).
    - The user is told of the last End (check E).
    - The second transaction is idle (check F), as the node shows no ID for it.
  reading: >-
    The table calls the first Begin's ID a destination ID. It has the tag 48 and is the OTID.
flow:
  - ask: [class4invokeReq, v1988beginReq]
  - A -> B: {begin: , components: some}
  - B -> A: {continue: , components: [{invoke: localConsumerOperation}]}
  - B -> A:
      begin:
      transaction: second
      components: [{invoke: localConsumerOperation, ask: [resultLReq, basicEndReq]}]
  - A -> B: {end: , transaction: second, components: some}
  - B -> A: {end: , components: [{invoke: localConsumerOperation}]}
  - idle:
