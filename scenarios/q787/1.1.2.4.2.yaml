format: 1
name: q787/1.1.2.4.2
description: The tester begins, and Continues go both ways before the node sends an End.
case:
  reading: >-
    This is a valid flow, yet the table gives the first Continue's DTID the length 0 and the End the tag 65. The true
    length and the tag 64 are expected.
flow:
  - B -> A: {begin: , components: [{invoke: localConsumerOperation, ask: [resultLReq, continueReq]}]}
  - A -> B: {continue: , components: some}
  - B -> A: {continue: , components: [{invoke: localConsumerOperation, ask: [resultLReq, basicEndReq]}]}
  - A -> B: {end: , components: some}
  - idle:
