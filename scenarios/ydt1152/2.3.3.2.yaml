format: 1
name: ydt1152/2.3.3.2
description: The node aborts when the first Conversation lacks a dialogue portion and its Query had one.
tcap: ansi
case:
  reading: >-
    The table takes the Abort's DTID from the Query, which is the node's own ID; the OTID of the Conversation is
    expected. The Abort must have a dialogue portion, as in the table, although some stacks send none; its content is
    free.
flow:
  - ask: [class4invokeReq, v1993beginReq]
  - A -> B: {query: {version: true}}  # Any dialogue portion
  - B -> A: {conversation: {dialogue: false}, components: [{invoke: localConsumerOperation}]}
  - A -> B: {abort: {cause: missing_dialogue_portion, portion: any}}
  - idle:
