format: 1
name: q787/1.1.2.3.1
description: The node takes a Continue that has no component portion.
case: {}
flow:
  - ask: [class4invokeReq, v1988beginReq, wait, class4invokeReq, basicEndReq]
  - A -> B: {begin: , components: some}
  - B -> A: {continue: }
  - A -> B: {end: , components: some}
  - idle:
