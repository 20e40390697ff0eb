format: 1
name: q787/1.1.2.2.2.1.2
description: The node answers a Begin with a Continue, and then ends by prearrangement.
case:
  reading: >-
    Two checks have the letter D, one for the Continue's DTID and one for the idle state. Both are made.
flow:
  - B -> A: {begin: , components: [{invoke: localConsumerOperation, ask: [resultLReq, continueReq, localEndReq]}]}
  - A -> B: {continue: , components: some}
  - silence:
  - idle:
