format: 1
name: ydt1152/1.1.2.2.1.1.3
description: The node sends a Query and takes a Conversation, and then its user aborts.
tcap: ansi
case:
  reading: >-
    The diagram is unreadable in the text that was used, so the steps are followed. The user abort information may have
    the tag D8, as in the table, or F8.
flow:
  - ask: [class4invokeReq, v1988beginReq]
  - A -> B: {query: , components: some}
  - B -> A: {conversation: , components: [{invoke: localConsumerOperation, ask: [uAbortReq echo=cafe]}]}
  - A -> B: {abort: }
  - idle:
