format: 1
name: ydt1152/1.1.2.1.1
description: The node sends a Query, and ends by prearrangement before any answer.
tcap: ansi
case:
  reading: >-
    The text that was used lists this case but lacks its sheet, so the flow follows the title and Q.787 1.1.2.1.1.1. The
    list has no counterpart to Q.787's user abort at this point.
flow:
  - ask: [class4invokeReq, v1988beginReq, localEndReq]
  - A -> B: {query: , components: some}
  - silence:
  - idle:
