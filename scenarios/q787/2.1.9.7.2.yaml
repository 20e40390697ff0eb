format: 1
name: q787/2.1.9.7.2
description: The node accepts an AARQ that offers versions 1 and 2.
case:
  editions: [1997]
  reading: >-
    Only the title of this sheet is in the text that was used. The flow is inferred from it, and the version octets are
    those of 2.1.9.7.4.
flow:
  - B -> A: {begin: {context: testing}, faults: {version: {content: "06c0"}}, ask: [basicEndReq]}
  - A -> B: {continue_or_end: {context: testing}}
