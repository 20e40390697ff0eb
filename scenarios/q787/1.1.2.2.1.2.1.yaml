format: 1
name: q787/1.1.2.2.1.2.1
description: The node answers a Begin with a Continue, and gets an End.
case:
  not_observed:
    - The user is told of the End (check C).
  reading: >-
    The 1993 copy gives the End's component portion the tag 6E. It is sent as 6C in both editions.
flow:
  - B -> A: {begin: , components: [{invoke: localConsumerOperation, ask: [resultLReq, continueReq]}]}
  - A -> B: {continue: , components: some}
  - B -> A: {end: , components: [{invoke: localConsumerOperation}]}
  - idle:
