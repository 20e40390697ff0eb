format: 1
name: q787/2.3.4.2
description: The node aborts when the first Continue carries an AARQ.
case:
  editions: [1997]
  not_observed:
    - The user is told of the provider abort.
  reading: >-
    The title says any PDU but an AARE, and the steps and table say an AARQ, which is sent. The abort request in the
    diagram comes from the component sublayer, not from the user.
flow:
  - ask: [v1993beginReq]
  - A -> B: {begin: {context: testing}}
  - B -> A: {continue: {pdu: request, version: false}}
  - A -> B: {abort: {source: provider}}
  - idle:
