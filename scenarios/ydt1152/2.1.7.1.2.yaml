format: 1
name: ydt1152/2.1.7.1.2
description: The node accepts an application context in a Conversation.
tcap: ansi
case:
  reading: >-
    The text that was used has no table for this sheet, so that of 2.1.7.1.1 applies.
flow:
  - B -> A:
      query: {context: testing, permission: false}
      components: [{invoke: localConsumerOperation, ask: [resultLReq, continueReq]}]
  - A -> B: {conversation: {context: testing}}
