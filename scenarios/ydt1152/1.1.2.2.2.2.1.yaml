format: 1
name: ydt1152/1.1.2.2.2.2.1
description: A Conversation answers the node's Query, and a Response follows it.
tcap: ansi
case:
  not_observed:
    - The user is told of the Conversation and the Response (checks B and C).
  reading: >-
    Step 2 has the node send the Conversation. The tester sends it, as in the diagram and check B.
flow:
  - ask: [class4invokeReq, v1988beginReq]
  - A -> B: {query: , components: some}
  - B -> A: {conversation: {permission: false}, components: [{invoke: localConsumerOperation}]}
  - B -> A: {response: , components: [{invoke: localConsumerOperation}]}
  - silence:
  - idle:
