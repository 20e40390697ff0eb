format: 1
name: q787/1.1.2.2.1.2.3
description: The node answers a Begin with a Continue, and gets a user abort.
case:
  not_observed:
    - The user is told of the Abort (check C).
flow:
  - B -> A: {begin: , components: [{invoke: localConsumerOperation, ask: [resultLReq, continueReq]}]}
  - A -> B: {continue: , components: some}
  # The user abort information is an EXTERNAL in the example syntax 2.999.1.
  - B -> A: {abort: {portion: "280b0603883701a0040402cafe"}}
  - idle:
