format: 1
name: ydt1152/2.3.3.1
description: The node aborts when a Conversation has a dialogue portion and its Query had none.
tcap: ansi
case:
  reading: >-
    The table takes the Abort's DTID from the Query, which is the node's own ID; the OTID of the Conversation is
    expected. The Abort must have a dialogue portion, as in the table, although some stacks send none; its content is
    free, and the cause follows it, where check A puts it inside.
flow:
  - ask: [class4invokeReq, v1988beginReq]
  - one_of:
      - - A -> B: {query: {version: true}}  # Any dialogue portion
        - inconclusive: The node's Query has a dialogue portion, and this case needs one without.
      - - A -> B: {query: }
        - B -> A: {conversation: {context: testing}, components: [{invoke: localConsumerOperation}]}
        - A -> B: {abort: {cause: inconsistent_dialogue_portion, portion: any}}
        - idle:
