format: 1
name: q787/2.1.3.2.3
description: The node's error is rejected as unrecognized, and the node takes the Reject without answering it.
case:
  components_only: true
  not_observed:
    - The user is given the Invoke (only a responder shows this, by obeying the commands in it).
    - The user is told of the Reject, as one from the peer's user.
  reading: >-
    The sheet does not say which messages carry the components. The node is asked to reply in a Continue, so that the
    Reject can still reach it.
flow:
  - B -> A:
      begin:
      components:
        - {invoke: localConsumerOperation, id: 1, ask: [uErrorReq, continueReq, wait, basicEndReq]}
  - A -> B: {continue: , components: [{error: localSupplierError, id: 1}]}
  - B -> A: {continue: , components: [{reject: error, problem: 2, id: 1}]}
  - A -> B: {continue_or_end: , components: []}
