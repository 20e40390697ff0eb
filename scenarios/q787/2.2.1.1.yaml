format: 1
name: q787/2.2.1.1
description: The node rejects an Invoke whose ID has two octets.
case:
  components_only: true
  not_observed:
    - The user is told of the local reject.
flow:
  - B -> A: {begin: , ask: [continueReq, wait, basicEndReq]}
  - A -> B: {continue: }
  - B -> A: {continue: , components: [{invoke: localConsumerOperation, id: 1, faults: {id: {content: "0081"}}}]}
  - A -> B: {continue_or_end: , components: [{reject: general, problem: 1, id: none}]}
