format: 1
name: q787/1.1.2.1.2.2.3
description: An End answers the node's Begin.
case:
  not_observed:
    - The user is told of the End (check B).
  reading: >-
    Check B speaks of an Abort, which this case does not have. The End is meant.
flow:
  - ask: [class4invokeReq, v1988beginReq]
  - A -> B: {begin: , components: some}
  - B -> A: {end: , components: [{invoke: localConsumerOperation}]}
  - idle:
