format: 1
name: q787/1.1.2.4.1
description: The node begins, and Continues go both ways before it gets an End.
case:
  not_observed:
    - The user is told of the End (check D).
  reading: >-
    This is a valid flow, yet the table gives three DTIDs the length 0 and the End the tag 65. True lengths and the tag
    64 are used.
flow:
  - ask: [class4invokeReq, v1988beginReq]
  - A -> B: {begin: , components: some}
  - B -> A: {continue: , components: [{invoke: localConsumerOperation, ask: [resultLReq, continueReq]}]}
  - A -> B: {continue: , components: some}
  - B -> A: {end: , components: [{invoke: localConsumerOperation}]}
  - idle:
