format: 1
name: q787/2.2.3.2
description: The node rejects an Invoke whose length is wrong.
case:
  components_only: true
  not_observed:
    - The user is told of the local reject.
  reading: >-
    Check B wants the Invoke's ID in the Reject, but the diagram and the table also allow NULL, so either passes. The
    lengths around the component stay right.
flow:
  - B -> A: {begin: , ask: [continueReq, wait, basicEndReq]}
  - A -> B: {continue: }
  - B -> A: {continue: , components: [{invoke: localConsumerOperation, id: 1, faults: {component: {length: "00"}}}]}
  - A -> B: {continue_or_end: , components: [{reject: general, problem: 2, id: optional}]}
