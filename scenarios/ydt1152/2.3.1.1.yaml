format: 1
name: ydt1152/2.3.1.1
description: The node rejects an Invoke that is linked to an ID that it is not using.
tcap: ansi
case:
  components_only: true
  not_observed:
    - The user is told of the local reject (check C).
    - The user is told that the timer ran out.
  reading: >-
    The table gives the Reject the ID i, but the diagram and check C give j, that of the tester's Invoke, which is
    expected. The sheet gives no timer value, so the profile's invocation timer is outwaited. It names no packages
    either, so the node's user may end the transaction instead of keeping it.
flow:
  - ask: [class1invokeReq, v1988beginReq, wait, continueReq]
  - A -> B: {query: , components: [{invoke: class1SupplierOperation, id: 1}]}
  - B -> A: {conversation: , components: [{invoke: localConsumerOperation, id: 2, linked: unused}]}
  - one_of:
      - - A -> B: {conversation: , components: [{reject: invoke, problem: 4, id: 2}]}
        - one_of:
            - - silence: invoke_timer
              - idle: {invoke: 1}
            - - A -> B: {response: , components: []}
              - idle:
            - - A -> B: {abort: }
              - idle:
      - - A -> B: {response: , components: [{reject: invoke, problem: 4, id: 2}]}
        - idle:
