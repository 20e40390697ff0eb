format: 1
name: q787/2.1.9.7.1
description: The node refuses an AARQ that offers only version 2.
case:
  editions: [1997]
  not_observed:
    - The user is not told of the Begin.
  reading: >-
    Only the table of this sheet is in the text that was used, so the flow is inferred from it and the title. The
    version octets are those of 2.1.9.7.3.
flow:
  - B -> A: {begin: {context: testing}, faults: {version: {content: "0640"}}}
  # The provider's diagnostic 2 is "no common dialogue portion".
  - A -> B: {abort: {refuse: 2, source: provider, context: testing}}
