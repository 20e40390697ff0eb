format: 1
name: q787/1.1.2.2.1.1.1
description: The node begins, gets a Continue, and sends an End.
case: {}
flow:
  - ask: [class4invokeReq, v1988beginReq]
  - A -> B: {begin: , components: some}
  - B -> A: {continue: , components: [{invoke: localConsumerOperation, ask: [resultLReq, basicEndReq]}]}
  - A -> B: {end: , components: some}
  - idle:
