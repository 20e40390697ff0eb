format: 1
name: ydt1152/2.1.7.4
description: The node's user aborts because it does not accept the dialogue portion of the first answer.
tcap: ansi
case:
  not_observed:
    - The context is why the user aborts.
  reading: >-
    The text that was used lists this case but lacks its sheet, so the flow follows the title and Q.787 2.1.9.4. The
    Abort may have a dialogue portion or none.
flow:
  - ask: [class4invokeReq, v1993beginReq]
  - A -> B: {query: {version: true}}  # Any dialogue portion
  - B -> A: {conversation: {context: unsupported}, components: [{invoke: localConsumerOperation, ask: [uAbortReq]}]}
  - A -> B: {abort: }
  - idle:
