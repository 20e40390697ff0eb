format: 1
name: q787/1.1.2.2.2.2.1
description: The node begins, and gets a Continue and then an End.
case:
  not_observed:
    - The user is told of the Continue (check B).
    - The user is told of the End (check C).
flow:
  - ask: [class4invokeReq, v1988beginReq]
  - A -> B: {begin: , components: some}
  - B -> A: {continue: , components: [{invoke: localConsumerOperation}]}
  - B -> A: {end: , components: [{invoke: localConsumerOperation}]}
  - idle:
