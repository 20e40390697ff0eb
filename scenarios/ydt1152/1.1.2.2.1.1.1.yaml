format: 1
name: ydt1152/1.1.2.2.1.1.1
description: The node sends a Query, takes a Conversation, and ends with a Response.
tcap: ansi
case: {}
flow:
  - ask: [class4invokeReq, v1988beginReq]
  - A -> B: {query: , components: some}
  - B -> A: {conversation: , components: [{invoke: localConsumerOperation, ask: [resultLReq, basicEndReq]}]}
  - A -> B: {response: , components: some}
  - idle:
