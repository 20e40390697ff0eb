format: 1
name: ydt1152/1.1.2.2.1.1.2
description: The node sends a Query, takes a Conversation, and ends by prearrangement.
tcap: ansi
case:
  not_observed:
    - The user is told of the Conversation (check B).
flow:
  - ask: [class4invokeReq, v1988beginReq]
  - A -> B: {query: , components: some}
  - B -> A: {conversation: , components: [{invoke: localConsumerOperation, ask: [localEndReq]}]}
  - silence:
  - idle:
