format: 1
name: q787/2.2.2.3.1
description: The node rejects an error that has no invoke ID, and its invocation ends by its timer.
case:
  components_only: true
  not_observed:
    - The user is told of the local reject.
  reading: >-
    The error goes with the tag A3, not the table's A2, and with a global code, as a local one would be taken for the
    ID. The sheet gives no timer value, so the profile's invocation timer is outwaited.
flow:
  - ask: [class1invokeReq, v1988beginReq, wait, continueReq]
  - A -> B: {begin: , components: [{invoke: class1SupplierOperation, id: 1}]}
  - B -> A: {continue: , components: [{error: globalConsumerError, id: 1, faults: {id: {omit: true}}}]}
  - A -> B: {continue: , components: [{reject: general, problem: 1, id: none}]}
  - silence: invoke_timer
  - idle: {invoke: 1}
