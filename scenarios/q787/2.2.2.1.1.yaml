format: 1
name: q787/2.2.2.1.1
description: The node rejects an Invoke that has no invoke ID.
case:
  components_only: true
  not_observed:
    - The user is told of the local reject.
flow:
  - B -> A: {begin: , ask: [continueReq, wait, basicEndReq]}
  - A -> B: {continue: }
  # The code is global, as a local one would be taken for the ID.
  - B -> A: {continue: , components: [{invoke: globalConsumerOperation, id: 1, faults: {id: {omit: true}}}]}
  - A -> B: {continue_or_end: , components: [{reject: general, problem: 1, id: none}]}
