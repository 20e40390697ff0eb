format: 1
name: q787/1.1.2.1.2.2.1
description: A user abort answers the node's Begin.
case:
  not_observed:
    - The user is told of the Abort (check B).
flow:
  - ask: [class4invokeReq, v1988beginReq]
  - A -> B: {begin: , components: some}
  # The user abort information is an EXTERNAL in the example syntax 2.999.1.
  - B -> A: {abort: {portion: "280b0603883701a0040402cafe"}}
  - idle:
