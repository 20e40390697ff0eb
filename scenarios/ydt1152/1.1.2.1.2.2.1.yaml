format: 1
name: ydt1152/1.1.2.1.2.2.1
description: A user abort answers the node's Query.
tcap: ansi
case:
  not_observed:
    - The user is told of the Abort.
  reading: >-
    The text that was used lists this case but lacks its sheet, so the flow follows the title and Q.787 1.1.2.1.2.2.1.
    The user abort information has the profile's ansi.user_abort_tag.
flow:
  - ask: [class4invokeReq, v1988beginReq]
  - A -> B: {query: , components: some}
  # The EXTERNAL is in the example syntax 2.999.1.
  - B -> A: {abort: {user_information: "280b0603883701a0040402cafe"}}
  - silence:
  - idle:
