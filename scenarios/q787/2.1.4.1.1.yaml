format: 1
name: q787/2.1.4.1.1
description: The node's user rejects an Invoke of an operation that it does not have.
case:
  components_only: true
  not_observed:
    - The Invoke reaches the user, and it is the user that rejects it.
flow:
  - B -> A: {begin: , ask: [continueReq, wait, basicEndReq]}
  - A -> B: {continue: }
  - B -> A: {continue: , components: [{invoke: unknownOperation, id: 1}]}
  - A -> B: {continue_or_end: , components: [{reject: invoke, problem: 1, id: 1}]}
