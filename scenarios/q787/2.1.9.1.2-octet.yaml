format: 1
name: q787/2.1.9.1.2-octet
description: The node accepts a context in a Continue. The AARQ is octet-aligned.
case:
  editions: [1997]
  reading: >-
    This is an optional variant from the sheet's note.
flow:
  - B -> A: {begin: {context: testing}, faults: {encoding: {tag: "81"}}, ask: [continueReq]}
  # The AARE must have the same context, the result accepted and the user's diagnostic 0.
  - A -> B: {continue: {context: testing}}
  - B -> A: {end: }
