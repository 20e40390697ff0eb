format: 1
name: q787/2.1.7.3
description: The node accepts an Invoke whose length has the indefinite form.
case:
  components_only: true
  not_observed:
    - The user is given the Invoke (only a responder shows this, by obeying the commands in it).
  reading: >-
    In the 1997 text, the two tables after this sheet's own belong to 2.1.7.4.1.1 and 2.1.7.4.1.2.
flow:
  - B -> A:
      begin:
      components:
        - invoke: localConsumerOperation
          id: 1
          ask: [resultLReq echo=aa, basicEndReq]
          faults: {component: {form: indefinite}}
  - A -> B: {continue_or_end: , components: [{result: localConsumerOperation, id: 1}]}
