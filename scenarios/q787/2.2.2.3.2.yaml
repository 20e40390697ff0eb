format: 1
name: q787/2.2.2.3.2
description: The node rejects an error that has a parameter but no error code, and ends the invocation.
case:
  components_only: true
  not_observed:
    - The user is told of the local reject.
  reading: >-
    The table gives the Reject's invoke ID the tag 05, which is NULL, yet also the value i. The ID is expected, with the
    tag 02.
flow:
  - ask: [class1invokeReq, v1988beginReq, wait, continueReq]
  - A -> B: {begin: , components: [{invoke: class1SupplierOperation, id: 1}]}
  - B -> A:
      continue:
      components:
        - {error: localConsumerError, id: 1, with: {testContinue: []}, faults: {code: {omit: true}}}
  - A -> B: {continue: , components: [{reject: general, problem: 1, id: 1}]}
  - idle: {invoke: 1}
