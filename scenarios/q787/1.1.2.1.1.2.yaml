format: 1
name: q787/1.1.2.1.1.2
description: The node sends a Begin, and its user aborts before any answer, which sends nothing.
case: {}
flow:
  - ask: [class4invokeReq, v1988beginReq, uAbortReq]
  - A -> B: {begin: , components: some}
  - silence:
  - idle:
