format: 1
name: q787/2.1.7.4.1.1
description: The node answers an Invoke whose ID is the octet FF.
case:
  components_only: true
  not_observed:
    - The user is given the Invoke (only a responder shows this, by obeying the commands in it).
  reading: >-
    The sheet calls FF -127, but it is -1; the octet is followed. The 1997 text at hand lacks the first page, which is
    taken from 1993.
flow:
  - B -> A: {begin: , components: [{invoke: localConsumerOperation, id: -1, ask: [resultLReq echo=aa, basicEndReq]}]}
  - A -> B: {continue_or_end: , components: [{result: localConsumerOperation, id: -1}]}
