format: 1
name: q787/1.1.2.1.2.2.2
description: A provider abort answers the node's Begin.
case:
  not_observed:
    - The user is told of the Abort (check B).
  reading: >-
    The sheet allows any cause from 0 to 4; this sends 4.
flow:
  - ask: [class4invokeReq, v1988beginReq]
  - A -> B: {begin: , components: some}
  - B -> A: {abort: {cause: resource_limitation}}
  - idle:
