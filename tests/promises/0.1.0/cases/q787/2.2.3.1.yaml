format: 1
name: q787/2.2.3.1
description: The node rejects an Invoke whose operation code has an invalid tag.
case:
  components_only: true
  not_observed:
    - The user is told of the local reject.
  reading: >-
    The invalid tag is 1F in 1993 and 22 in 1997. Each edition's run sends its own.
flow:
  - B -> A: {begin: , ask: [continueReq, wait, basicEndReq]}
  - A -> B: {continue: }
  - B -> A:
      continue:
      components:
        - {invoke: localConsumerOperation, id: 1, faults: {code: {tag: {1993: "1f", 1997: "22"}}}}
  - A -> B: {continue_or_end: , components: [{reject: general, problem: 2, id: optional}]}
