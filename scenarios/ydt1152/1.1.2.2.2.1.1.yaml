format: 1
name: ydt1152/1.1.2.2.2.1.1
description: The node answers a Query with a Conversation, and then sends a Response.
tcap: ansi
case: {}
flow:
  - B -> A:
      query:
      components: [{invoke: localConsumerOperation, ask: [class4invokeReq, continueReq, resultLReq, basicEndReq]}]
  - A -> B: {conversation: , components: some}
  - A -> B: {response: , components: some}
  - idle:
