format: 1
name: q787/2.3.4.7
description: The node aborts when a Continue with no dialogue portion answers its AARQ.
case:
  editions: [1997]
  not_observed:
    - The user is told of the provider abort.
  reading: >-
    The sheet has no table. The check asks only that the transaction ends, but the diagram has an ABRT, which is
    required; the component sublayer sends it, so its source is the provider, as in 2.3.4.2.
flow:
  - ask: [v1993beginReq]
  - A -> B: {begin: {context: testing}}
  - B -> A: {continue: {dialogue: false}}
  - A -> B: {abort: {source: provider}}
  - idle:
