format: 1
name: q787/2.1.4.2.1
description: The node's user rejects a result that has the code of another operation.
case:
  components_only: true
  not_observed:
    - The result reaches the user, and it is the user that rejects it.
  reading: >-
    The title speaks of a mistyped parameter, but the steps and the table send another operation code, and they are
    followed. The result has a valid parameter, since without one it has no code.
flow:
  - ask: [class1invokeReq, v1988beginReq, wait, continueReq]
  - A -> B: {begin: , components: [{invoke: class1SupplierOperation, id: 1}]}
  - B -> A: {continue: , components: [{result: class3SupplierOperation, id: 1, with: {testContinue: []}}]}
  - A -> B: {continue: , components: [{reject: result, problem: 2, id: 1}]}
  - idle: {invoke: 1}
