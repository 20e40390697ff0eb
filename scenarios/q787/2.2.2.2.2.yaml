format: 1
name: q787/2.2.2.2.2
description: The node rejects a result that has a parameter but no operation code, and ends the invocation.
case:
  components_only: true
  not_observed:
    - The user is told of the local reject.
  reading: >-
    Step 1 speaks of a different operation code, but the title and the table leave the code out, and they are followed.
flow:
  - ask: [class1invokeReq, v1988beginReq, wait, continueReq]
  - A -> B: {begin: , components: [{invoke: class1SupplierOperation, id: 1}]}
  - B -> A: {continue: , components: [{result: , id: 1, with: {testContinue: []}, faults: {code: {omit: true}}}]}
  - A -> B: {continue: , components: [{reject: general, problem: 1, id: 1}]}
  - idle: {invoke: 1}
