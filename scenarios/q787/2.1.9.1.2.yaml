format: 1
name: q787/2.1.9.1.2
description: The node accepts a context in a Continue.
case:
  editions: [1997]
  reading: >-
    The sheet's note allows two more encodings of the AARQ, which are the -octet and -arbitrary cases.
flow:
  - B -> A: {begin: {context: testing}, ask: [continueReq]}
  # The AARE must have the same context, the result accepted and the user's diagnostic 0.
  - A -> B: {continue: {context: testing}}
  - B -> A: {end: }
