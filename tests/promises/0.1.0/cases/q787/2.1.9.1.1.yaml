format: 1
name: q787/2.1.9.1.1
description: The node proposes a context in its Begin.
case:
  editions: [1997]
  reading: >-
    The sheet allows any context, and so does the case; the tester's End names the profile's testing. The protocol
    version may be present or absent.
flow:
  - ask: [v1993beginReq]
  - A -> B: {begin: {context: any}}
  - B -> A: {end: }
