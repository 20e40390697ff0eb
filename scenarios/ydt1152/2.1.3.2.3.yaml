format: 1
name: ydt1152/2.1.3.2.3
description: The node's error is rejected as unrecognized, and the node takes the Reject.
tcap: ansi
case:
  components_only: true
  not_observed:
    - The user is given the Invoke (check A; only a responder shows this, by obeying the commands in it).
    - The user is given the Reject (check B).
  reading: >-
    The Query withholds permission to release, so that the node answers in a Conversation and the Reject can reach it.
flow:
  - B -> A:
      query: {permission: false}
      components: [{invoke: localConsumerOperation, id: 1, ask: [uErrorReq, continueReq]}]
  - A -> B: {conversation: , components: [{error: localSupplierError, id: 1}]}
  - B -> A: {response: , components: [{reject: error, problem: 3, id: 1}]}
  - silence:
  - idle:
