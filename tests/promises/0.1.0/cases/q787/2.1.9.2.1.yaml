format: 1
name: q787/2.1.9.2.1
description: The node answers a Begin with another context than was proposed.
case:
  editions: [1997]
  reading: >-
    Only the table of this sheet is in the text that was used, so the flow is inferred from it and the title. Q.755.2
    has no command to change the context, so the tester proposes negotiable, an extension to which tcaptain's responder
    answers with testing.
flow:
  - B -> A: {begin: {context: negotiable}, ask: [continueReq]}
  - one_of:
      - - A -> B: {continue: {context: other}}
        - B -> A: {end: }
      - - A -> B: {continue: {context: negotiable}}
        - inconclusive: The node accepted the proposed context, so it did not show that it can offer another.
