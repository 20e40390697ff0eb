format: 1
name: q787/1.1.2.1.2.1.3
description: The node's user answers a Begin with an abort.
case:
  not_observed:
    - The node is left idle (check D), as it shows no ID to probe.
  reading: >-
    The Abort must have user abort information. Its content is up to the application, and is not compared.
flow:
  - B -> A: {begin: , components: [{invoke: localConsumerOperation, ask: [uAbortReq echo=cafe]}]}
  - A -> B: {abort: {portion: any}}
