format: 1
name: ydt1152/2.1.7.1.3
description: The node accepts an application context in a Response.
tcap: ansi
case:
  reading: >-
    The text that was used has no table for this sheet, so that of 2.1.7.1.1 applies.
flow:
  - B -> A: {query: {context: testing}, components: [{invoke: localConsumerOperation, ask: [resultLReq, basicEndReq]}]}
  - A -> B: {response: {context: testing}}
