format: 1
name: q787/2.3.4.3
description: The node aborts when the first Continue carries an ABRT.
case:
  editions: [1997]
  not_observed:
    - The user is told of the provider abort.
  reading: >-
    The node's ABRT is that in the table of 2.3.4.2. The abort request in the diagram comes from the component sublayer,
    not from the user.
flow:
  - ask: [v1993beginReq]
  - A -> B: {begin: {context: testing}}
  - B -> A: {continue: {pdu: abort, source: provider}}
  - A -> B: {abort: {source: provider}}
  - idle:
