format: 1
name: q787/2.1.8.3
description: >-
  Of three Invokes in one message, the node answers the first, rejects the damaged second and drops the third.
case:
  components_only: true
  not_observed:
    - The user is given the first Invoke (only a responder shows this, by obeying the commands in it).
    - The user is told of the local reject.
    - The user is not given the third Invoke (only a responder shows this).
  reading: >-
    This sheet wants general problem 2 for a missing operation code, and 2.2.2.1.2 wants 1 for the same fault. Either
    passes here.
flow:
  - B -> A:
      begin:
      components:
        - {invoke: localConsumerOperation, id: 1, ask: [resultLReq echo=aa, continueReq]}
        - {invoke: localConsumerOperation, id: 2, with: {testContinue: []}, faults: {code: {omit: true}}}
        # A responder that is given this one answers it, and so breaks the silence below.
        - invoke: localConsumerOperation
          id: 3
          with: {testContinue: [{action: {service: resultLReq}}, {action: {service: continueReq}}]}
  - one_of:
      - - A -> B: {continue_or_end: , components: [{reject: general, problem: 2, id: 2}, {result: , id: 1}]}
      - - A -> B: {continue_or_end: , components: [{result: , id: 1}, {reject: general, problem: 2, id: 2}]}
      - - A -> B: {continue_or_end: , components: [{reject: general, problem: 1, id: 2}, {result: , id: 1}]}
      - - A -> B: {continue_or_end: , components: [{result: , id: 1}, {reject: general, problem: 1, id: 2}]}
  - silence:
