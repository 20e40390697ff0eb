format: 1
name: ydt1152/1.1.2.2.2.2.3
description: A Conversation answers the node's Query, and a user abort follows it.
tcap: ansi
case:
  not_observed:
    - The user is told of the Conversation and the Abort (checks B and C).
  reading: >-
    The table tags the user abort information D8, and other sources F8. The profile's ansi.user_abort_tag is sent.
flow:
  - ask: [class4invokeReq, v1988beginReq]
  - A -> B: {query: , components: some}
  - B -> A: {conversation: {permission: false}, components: [{invoke: localConsumerOperation}]}
  # The EXTERNAL is in the example syntax 2.999.1.
  - B -> A: {abort: {user_information: "280b0603883701a0040402cafe"}}
  - silence:
  - idle:
