format: 1
name: q787/1.1.2.1.1.1
description: The node sends a Begin, and ends by prearrangement before any answer.
case: {}
flow:
  - ask: [class4invokeReq, v1988beginReq, localEndReq]
  - A -> B: {begin: , components: some}
  - silence:
  - idle:
