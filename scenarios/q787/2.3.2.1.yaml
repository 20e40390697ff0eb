format: 1
name: q787/2.3.2.1
description: The node rejects a result for an ID that it never used, and then one for an ID that has expired.
case:
  components_only: true
  not_observed:
    - The user is told of both local rejects.
    - The user is told that the timer ran out.
  reading: >-
    The sheet gives no timer value, so the profile's invocation timer is outwaited. The 1997 diagram is garbled, and its
    order is taken from 1993.
flow:
  - ask: [class1invokeReq, v1988beginReq, wait, continueReq]
  - A -> B: {begin: , components: [{invoke: class1SupplierOperation, id: 1}]}
  - B -> A: {continue: , components: [{result: , id: unused}]}
  - A -> B: {continue: , components: [{reject: result, problem: 0}]}
  - silence: invoke_timer
  - B -> A: {continue: , ask: [basicEndReq], components: [{result: , id: 1}]}
  - A -> B: {continue_or_end: , components: [{reject: result, problem: 0}]}
