format: 1
name: q787/2.2.2.2.1
description: The node rejects a result that has no invoke ID, and its invocation ends by its timer.
case:
  components_only: true
  not_observed:
    - The user is told of the local reject.
  reading: >-
    The sheet gives no timer value, so the profile's invocation timer is outwaited.
flow:
  - ask: [class1invokeReq, v1988beginReq, wait, continueReq]
  - A -> B: {begin: , components: [{invoke: class1SupplierOperation, id: 1}]}
  # As in the table, the result has the code of another operation.
  - B -> A:
      continue:
      components:
        - {result: class3SupplierOperation, id: 1, with: {testContinue: []}, faults: {id: {omit: true}}}
  - A -> B: {continue: , components: [{reject: general, problem: 1, id: none}]}
  - silence: invoke_timer
  - idle: {invoke: 1}
