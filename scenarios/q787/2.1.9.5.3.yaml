format: 1
name: q787/2.1.9.5.3
description: The node takes user information in a later Continue.
case:
  editions: [1997]
  not_observed:
    - The user is given the user information.
  reading: >-
    Only the title of this sheet is in the text that was used, so the flow is inferred, with the node beginning as in
    2.1.9.5.2. As 2.3.4.4 forbids a dialogue PDU once the dialogue is active, the dialogue portion is the user's own
    EXTERNAL.
flow:
  - ask: [v1993beginReq]
  - A -> B: {begin: {context: testing}}
  - B -> A: {continue: }
  # The EXTERNAL is in the example syntax 2.999.1.
  - B -> A: {continue: {portion: "280b0603883701a0040402cafe"}, ask: [basicEndReq]}
  # The End shows that the node has taken the Continue.
  - A -> B: {end: }
