format: 1
name: ydt1152/1.1.2.1.2.1.1
description: The node answers a Query with a Response.
tcap: ansi
case:
  not_observed:
    - The node is left idle, as it shows no ID to probe.
  reading: >-
    The text that was used lists this case but lacks its sheet, so the flow follows the title and Q.787 1.1.2.1.2.1.1.
flow:
  - B -> A: {query: , components: [{invoke: localConsumerOperation, ask: [resultLReq, basicEndReq]}]}
  - A -> B: {response: , components: some}
