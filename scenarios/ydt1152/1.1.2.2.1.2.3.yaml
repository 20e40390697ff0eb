format: 1
name: ydt1152/1.1.2.2.1.2.3
description: The node answers a Query with a Conversation, and a user abort ends the transaction.
tcap: ansi
case:
  not_observed:
    - The user is told of the Abort (check C).
  reading: >-
    The table tags the user abort information D8, and other sources F8. The profile's ansi.user_abort_tag is sent.
flow:
  - B -> A: {query: {permission: false}, components: [{invoke: localConsumerOperation, ask: [resultLReq, continueReq]}]}
  - A -> B: {conversation: , components: some}
  # The EXTERNAL is in the example syntax 2.999.1.
  - B -> A: {abort: {user_information: "280b0603883701a0040402cafe"}}
  - silence:
  - idle:
