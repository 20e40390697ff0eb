format: 1
name: ydt1152/1.1.2.1.2.1.3
description: The node's user answers a Query with an Abort.
tcap: ansi
case:
  not_observed:
    - The node is left idle (check D), as it shows no ID to probe.
  reading: >-
    The table tags the user abort information D8, and other sources F8. Either passes.
flow:
  - B -> A: {query: , components: [{invoke: localConsumerOperation, ask: [uAbortReq echo=cafe]}]}
  - A -> B: {abort: }
