format: 1
name: q787/2.1.2.2.1
description: The node takes an Invoke that is linked to its class 4 operation, which then ends by its timer.
case:
  components_only: true
  not_observed:
    - The user is given the linked Invoke.
    - The user is told that the timer ran out.
  reading: >-
    Q.755.2 lets nothing be linked to its class 4 operation, so the user's Reject with invoke problem 6 passes too; the
    sublayer's problem 5 does not. The sheet gives no timer value, so the linked Invoke goes at once and the profile's
    timer is then outwaited.
flow:
  - ask: [class4invokeReq, v1988beginReq, wait, continueReq]
  - A -> B: {begin: , components: [{invoke: class4SupplierOperation, id: 1}]}
  - B -> A: {continue: , components: [{invoke: localConsumerOperation, id: 2, linked: 1}]}
  - one_of:
      - - A -> B: {continue: , components: []}
      - - A -> B: {continue: , components: [{reject: invoke, problem: 6}]}
  - silence: invoke_timer
  - idle: {invoke: 1}
