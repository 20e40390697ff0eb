format: 1
name: q787/1.1.2.2.1.1.2
description: The node begins, gets a Continue, and ends by prearrangement.
case: {}
flow:
  - ask: [class4invokeReq, v1988beginReq]
  - A -> B: {begin: , components: some}
  - B -> A: {continue: , components: [{invoke: localConsumerOperation, ask: [localEndReq]}]}
  - silence:
  - idle:
