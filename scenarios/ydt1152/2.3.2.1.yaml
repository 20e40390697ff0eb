format: 1
name: ydt1152/2.3.2.1
description: A Reject for an ID that the node is not using leaves its invocation alone.
tcap: ansi
case:
  components_only: true
  not_observed:
    - The user is given the result.
  reading: >-
    The diagram and the table have the node send the Reject; the tester does, as in the purpose, the precondition and
    the steps. The table allows any invoke problem, and 3 is sent.
flow:
  - ask: [class1invokeReq, v1988beginReq]
  - A -> B: {query: , components: [{invoke: class1SupplierOperation, id: 1}]}
  - B -> A: {conversation: {permission: false}, components: [{reject: invoke, problem: 3, id: unused}]}
  - silence:
  - B -> A: {conversation: {permission: false}, components: [{result: , id: 1}]}
  - silence:
  - idle: {invoke: 1}
