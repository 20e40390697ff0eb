format: 1
name: q787/2.2.3.3
description: The node rejects an Invoke of indefinite length that has no end-of-contents.
case:
  components_only: true
  not_observed:
    - The user is told of the local reject.
  reading: >-
    The sheet does not say how the enclosing elements are encoded. Their lengths are definite and right, so that only
    the component is at fault.
flow:
  - B -> A: {begin: , ask: [continueReq, wait, basicEndReq]}
  - A -> B: {continue: }
  - B -> A: {continue: , components: [{invoke: localConsumerOperation, id: 1, faults: {component: {length: "80"}}}]}
  - A -> B: {continue_or_end: , components: [{reject: general, problem: 2, id: optional}]}
