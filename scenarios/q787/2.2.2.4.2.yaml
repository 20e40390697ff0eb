format: 1
name: q787/2.2.2.4.2
description: The node rejects a component of an unknown type that begins with an invoke ID.
case:
  components_only: true
  not_observed:
    - The user is told of the local reject.
flow:
  - B -> A: {begin: , ask: [continueReq, wait, basicEndReq]}
  - A -> B: {continue: }
  - B -> A: {continue: , components: [{invoke: localConsumerOperation, id: 1, faults: {component: {tag: "a5"}}}]}
  - A -> B: {continue_or_end: , components: [{reject: general, problem: 0, id: optional}]}
