format: 1
name: q787/2.1.9.5.4
description: The node takes two items of user information in the first Continue.
case:
  editions: [1997]
  not_observed:
    - The user is given both items.
  reading: >-
    The sheet presumes a pass in 2.1.9.5.2, which is not enforced.
flow:
  - ask: [v1993beginReq]
  - A -> B: {begin: {context: testing}}
  # The EXTERNALs are in the example syntaxes 2.999.1 and 2.999.2.
  - B -> A:
      continue: {version: false, user_information: "280b0603883701a0040402cafe280b0603883702a0040402beef"}
      ask: [basicEndReq]
  # The End shows that the node has taken the Continue.
  - A -> B: {end: }
