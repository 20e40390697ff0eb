format: 1
name: q787/2.1.9.1.3
description: The node accepts a context in an End.
case:
  editions: [1997]
  reading: >-
    The table for a Continue that follows this sheet belongs to 2.1.9.2.1.
flow:
  - B -> A: {begin: {context: testing}, ask: [basicEndReq]}
  # The AARE must have the same context, the result accepted and the user's diagnostic 0.
  - A -> B: {end: {context: testing}}
