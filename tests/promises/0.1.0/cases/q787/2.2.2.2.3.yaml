format: 1
name: q787/2.2.2.2.3
description: The node rejects a result whose code and parameter are not in a sequence, and ends the invocation.
case:
  components_only: true
  not_observed:
    - The user is told of the local reject.
  reading: >-
    The precondition speaks of an invalid sequence tag, but the title and the table leave the tag and its length out,
    and they are followed.
flow:
  - ask: [class1invokeReq, v1988beginReq, wait, continueReq]
  - A -> B: {begin: , components: [{invoke: class1SupplierOperation, id: 1}]}
  - B -> A: {continue: , components: [{result: , id: 1, with: {testContinue: []}, faults: {sequence: {unwrap: true}}}]}
  - A -> B: {continue: , components: [{reject: general, problem: 1, id: 1}]}
  - idle: {invoke: 1}
