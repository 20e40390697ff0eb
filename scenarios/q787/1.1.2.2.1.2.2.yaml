format: 1
name: q787/1.1.2.2.1.2.2
description: The node answers a Begin with a Continue, and gets a provider abort.
case:
  not_observed:
    - The user is told of the Abort (check C).
  reading: >-
    The sheet allows any cause from 0 to 4; this sends 4.
flow:
  - B -> A: {begin: , components: [{invoke: localConsumerOperation, ask: [resultLReq, continueReq]}]}
  - A -> B: {continue: , components: some}
  - B -> A: {abort: {cause: resource_limitation}}
  - idle:
