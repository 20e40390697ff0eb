format: 1
name: ydt1152/1.1.2.2.2.1.3
description: The node answers a Query with a Conversation, and then its user aborts.
tcap: ansi
case:
  reading: >-
    The table tags the user abort information D8, and other sources F8. Either passes.
flow:
  - B -> A:
      query:
      components: [{invoke: localConsumerOperation, ask: [resultLReq, continueReq, uAbortReq echo=cafe]}]
  - A -> B: {conversation: , components: some}
  - A -> B: {abort: }
  - idle:
