format: 1
name: q787/2.1.9.1.2-arbitrary
description: The node accepts a context in a Continue. The AARQ is a bit string.
case:
  editions: [1997]
  reading: >-
    This is an optional variant from the sheet's note, which prints no tag. The tag 82 comes from the EXTERNAL type, and
    no bits are unused.
flow:
  - B -> A: {begin: {context: testing}, faults: {encoding: {tag: "82", prefix: "00"}}, ask: [continueReq]}
  # The AARE must have the same context, the result accepted and the user's diagnostic 0.
  - A -> B: {continue: {context: testing}}
  - B -> A: {end: }
