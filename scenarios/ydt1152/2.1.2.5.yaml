format: 1
name: ydt1152/2.1.2.5
description: The node takes a linked Invoke, nothing is answered, and its own invocation ends by its timer.
tcap: ansi
case:
  components_only: true
  not_observed:
    - The user is given the linked Invoke (check B).
    - The user is told that the timer ran out.
  reading: >-
    The sheet gives no timer value, so the profile's invocation timer is outwaited. It names no packages either, so the
    node's user may end the transaction instead of keeping it.
flow:
  - ask: [class1invokeReq, v1988beginReq]
  - A -> B: {query: , components: [{invoke: class1SupplierOperation, id: 1}]}
  - B -> A: {conversation: , components: [{invoke: localConsumerOperation, id: 2, linked: 1}]}
  - one_of:
      - - silence: invoke_timer
        - idle: {invoke: 1}
      - - A -> B: {response: , components: []}
        - idle:
      - - A -> B: {abort: }
        - idle:
