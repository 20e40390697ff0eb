format: 1
name: q787/2.1.9.2.2
description: The node takes an answer with another context than it proposed.
case:
  editions: [1997]
  not_observed:
    - The user is given the new context.
flow:
  - ask: [v1993beginReq]
  - A -> B: {begin: {context: testing}}
  - B -> A: {continue: {context: negotiable, version: false}, ask: [basicEndReq]}
  # The End shows that the node has taken the Continue.
  - A -> B: {end: }
