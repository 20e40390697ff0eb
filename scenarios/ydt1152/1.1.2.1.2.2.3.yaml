format: 1
name: ydt1152/1.1.2.1.2.2.3
description: A Response answers the node's Query.
tcap: ansi
case:
  not_observed:
    - The user is told of the Response.
  reading: >-
    The text that was used lists this case but lacks its sheet, so the flow follows the title and Q.787 1.1.2.1.2.2.3.
flow:
  - ask: [class4invokeReq, v1988beginReq]
  - A -> B: {query: , components: some}
  - B -> A: {response: , components: [{invoke: localConsumerOperation}]}
  - silence:
  - idle:
