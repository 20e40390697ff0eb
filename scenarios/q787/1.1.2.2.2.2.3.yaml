format: 1
name: q787/1.1.2.2.2.2.3
description: The node begins, and gets a Continue and then a user abort.
case:
  not_observed:
    - The user is told of the Continue (check B).
    - The user is told of the Abort (check C).
flow:
  - ask: [class4invokeReq, v1988beginReq]
  - A -> B: {begin: , components: some}
  - B -> A: {continue: , components: [{invoke: localConsumerOperation}]}
  # The user abort information is an EXTERNAL in the example syntax 2.999.1.
  - B -> A: {abort: {portion: "280b0603883701a0040402cafe"}}
  - idle:
