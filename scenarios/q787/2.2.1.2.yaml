format: 1
name: q787/2.2.1.2
description: The node rejects an Invoke whose ID has no octets.
case:
  components_only: true
  not_observed:
    - The user is told of the local reject.
  reading: >-
    The 1997 text at hand lacks this sheet, which is taken from 1993.
flow:
  - B -> A: {begin: , ask: [continueReq, wait, basicEndReq]}
  - A -> B: {continue: }
  - B -> A: {continue: , components: [{invoke: localConsumerOperation, id: 1, faults: {id: {content: ""}}}]}
  - A -> B: {continue_or_end: , components: [{reject: general, problem: 1, id: none}]}
