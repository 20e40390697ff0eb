format: 1
name: q787/2.1.9.5.2
description: The node takes user information in the first Continue.
case:
  editions: [1997]
  not_observed:
    - The user is given the user information.
  reading: >-
    The table allows any context in the AARE. The proposed one is sent.
flow:
  - ask: [v1993beginReq]
  - A -> B: {begin: {context: testing}}
  # The EXTERNAL is in the example syntax 2.999.1.
  - B -> A: {continue: {version: false, user_information: "280b0603883701a0040402cafe"}, ask: [basicEndReq]}
  # The End shows that the node has taken the Continue.
  - A -> B: {end: }
