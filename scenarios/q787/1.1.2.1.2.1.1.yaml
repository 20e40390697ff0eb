format: 1
name: q787/1.1.2.1.2.1.1
description: The node answers a Begin with an End.
case:
  not_observed:
    - The node is left idle (check C, the second), as it shows no ID to probe.
  reading: >-
    Two checks have the letter C. The first is about the End's DTID, and the second about the idle state.
flow:
  - B -> A: {begin: , components: [{invoke: localConsumerOperation, ask: [resultLReq, basicEndReq]}]}
  - A -> B: {end: , components: some}
