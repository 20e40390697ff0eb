format: 1
name: q787/2.1.1.1.2
description: The node answers an Invoke with a result that has the same invoke ID and operation code.
case:
  components_only: true
  not_observed:
    - The user is given the Invoke (only a responder shows this, by obeying the commands in it).
flow:
  - B -> A: {begin: , components: [{invoke: localConsumerOperation, id: 1, ask: [resultLReq echo=aa, basicEndReq]}]}
  - A -> B: {continue_or_end: , components: [{result: localConsumerOperation, id: 1}]}
