format: 1
name: q787/2.1.1.2.2
description: The node invokes a class 2 operation, gets no reply, and forgets it when its timer runs out.
case:
  components_only: true
  not_observed:
    - The user is told that the timer ran out.
  reading: >-
    The sheet gives no timer value, so the profile's invocation timer is outwaited.
flow:
  - ask: [class2invokeReq, v1988beginReq]
  - A -> B: {begin: , components: [{invoke: class2SupplierOperation, id: 1}]}
  - silence: invoke_timer
  - idle: {invoke: 1}
