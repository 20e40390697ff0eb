format: 1
name: q787/2.1.9.1.1
description: The node proposes a context in its Begin.
case:
  editions: [1997]
  reading: >-
    The sheet allows any context; the node must propose the one that the profile calls testing. The protocol version may
    be present or absent.
flow:
  - ask: [v1993beginReq]
  - A -> B: {begin: {context: testing}}
  - B -> A: {end: }
