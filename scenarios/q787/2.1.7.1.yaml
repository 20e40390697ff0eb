format: 1
name: q787/2.1.7.1
description: The node accepts an Invoke whose length has the short form.
case:
  components_only: true
  not_observed:
    - The user is given the Invoke (only a responder shows this, by obeying the commands in it).
  reading: >-
    The table gives the result the tag A3, which is that of an error. A2 is expected.
flow:
  - B -> A: {begin: , components: [{invoke: localConsumerOperation, id: 1, ask: [resultLReq echo=aa, basicEndReq]}]}
  - A -> B: {continue_or_end: , components: [{result: localConsumerOperation, id: 1}]}
