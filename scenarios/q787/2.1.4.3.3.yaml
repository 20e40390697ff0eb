format: 1
name: q787/2.1.4.3.3
description: The node's user rejects an error whose parameter has the wrong type.
case:
  components_only: true
  not_observed:
    - The error reaches the user, and it is the user that rejects it.
flow:
  - ask: [class1invokeReq, v1988beginReq, wait, continueReq]
  - A -> B: {begin: , components: [{invoke: class1SupplierOperation, id: 1}]}
  # The parameter is a BOOLEAN, where a TMP-PDU belongs.
  - B -> A: {continue: , components: [{error: localConsumerError, id: 1, with: {raw: "0101ff"}}]}
  - A -> B: {continue: , components: [{reject: error, problem: 4, id: 1}]}
  - idle: {invoke: 1}
