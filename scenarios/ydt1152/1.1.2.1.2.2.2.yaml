format: 1
name: ydt1152/1.1.2.1.2.2.2
description: A provider abort answers the node's Query.
tcap: ansi
case:
  not_observed:
    - The user is told of the Abort.
  reading: >-
    The text that was used lists this case but lacks its sheet, so the flow follows the title and Q.787 1.1.2.1.2.2.2.
    The cause is 6, which both the other sheets and T1.114 allow.
flow:
  - ask: [class4invokeReq, v1988beginReq]
  - A -> B: {query: , components: some}
  - B -> A: {abort: {cause: resource_unavailable}}
  - silence:
  - idle:
