format: 1
name: q787/2.1.3.1.3
description: The node's result is rejected for its invoke ID, and the node takes the Reject without answering it.
case:
  components_only: true
  not_observed:
    - The user is given the Invoke (only a responder shows this, by obeying the commands in it).
    - The user is told of the Reject, as one from the peer's component sublayer.
  reading: >-
    The sheet does not say which messages carry the components. The node is asked to reply in a Continue, so that the
    Reject can still reach it.
flow:
  - B -> A:
      begin:
      components:
        - {invoke: localConsumerOperation, id: 1, ask: [resultLReq echo=aa, continueReq, wait, basicEndReq]}
  - A -> B: {continue: , components: [{result: localConsumerOperation, id: 1}]}
  - B -> A: {continue: , components: [{reject: result, problem: 0, id: 1}]}
  - A -> B: {continue_or_end: , components: []}
