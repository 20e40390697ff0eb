format: 1
name: ydt1152/1.1.2.2.2.1.2
description: The node answers a Query with a Conversation, and then ends by prearrangement.
tcap: ansi
case: {}
flow:
  - B -> A: {query: , components: [{invoke: localConsumerOperation, ask: [resultLReq, continueReq, localEndReq]}]}
  - A -> B: {conversation: , components: some}
  - silence:
  - idle:
