format: 1
name: ydt1152/2.1.7.2.1
description: The node answers a Query with another application context than was proposed.
tcap: ansi
case:
  reading: >-
    The text that was used has no table for this sheet, so that of 2.1.7.1.1 applies. The tester proposes the profile's
    negotiable, to which tcaptain's responder answers with testing.
flow:
  - B -> A:
      query: {context: negotiable, permission: false}
      components: [{invoke: localConsumerOperation, ask: [resultLReq, continueReq]}]
  - one_of:
      - - A -> B: {conversation: {context: other}}
      - - A -> B: {conversation: {context: negotiable}}
        - inconclusive: The node accepted the proposed context, so it did not show that it can offer another.
