format: 1
name: ydt1152/1.1.2.2.2.2.2
description: A Conversation answers the node's Query, and a provider abort follows it.
tcap: ansi
case:
  not_observed:
    - The user is told of the Conversation and the Abort (checks B and C).
  reading: >-
    The table allows the causes 0 to 6, but T1.114 has no 0; this sends 6.
flow:
  - ask: [class4invokeReq, v1988beginReq]
  - A -> B: {query: , components: some}
  - B -> A: {conversation: {permission: false}, components: [{invoke: localConsumerOperation}]}
  - B -> A: {abort: {cause: resource_unavailable}}
  - silence:
  - idle:
