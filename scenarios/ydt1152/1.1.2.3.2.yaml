format: 1
name: ydt1152/1.1.2.3.2
description: Conversations go both ways in a transaction that the tester opened.
tcap: ansi
case: {}
flow:
  - B -> A: {query: {permission: false}, components: [{invoke: localConsumerOperation, ask: [resultLReq, continueReq]}]}
  - A -> B: {conversation: , components: some}
  - B -> A: {conversation: , components: [{invoke: localConsumerOperation, ask: [resultLReq, basicEndReq]}]}
  - A -> B: {response: , components: some}
  - idle:
