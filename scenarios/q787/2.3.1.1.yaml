format: 1
name: q787/2.3.1.1
description: The node rejects an Invoke that is linked to an ID that it is not using.
case:
  components_only: true
  not_observed:
    - The user is told of the local reject.
    - The user is told that the timer ran out.
  reading: >-
    The table leaves out the tag and length of the node's Invoke, and an ordinary Invoke is expected. The sheet gives no
    timer value, so the profile's invocation timer is outwaited.
flow:
  - ask: [class1invokeReq, v1988beginReq, wait, continueReq]
  - A -> B: {begin: , components: [{invoke: class1SupplierOperation, id: 1}]}
  - B -> A: {continue: , components: [{invoke: localConsumerOperation, id: 2, linked: unused}]}
  - A -> B: {continue: , components: [{reject: invoke, problem: 5, id: 2}]}
  - silence: invoke_timer
  - idle: {invoke: 1}
