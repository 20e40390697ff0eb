format: 1
name: q787/1.1.2.2.2.2.2
description: The node begins, and gets a Continue and then a provider abort.
case:
  not_observed:
    - The user is told of the Continue (check B).
    - The user is told of the Abort (check C).
  reading: >-
    The sheet allows any cause from 0 to 4; this sends 4.
flow:
  - ask: [class4invokeReq, v1988beginReq]
  - A -> B: {begin: , components: some}
  - B -> A: {continue: , components: [{invoke: localConsumerOperation}]}
  - B -> A: {abort: {cause: resource_limitation}}
  - idle:
