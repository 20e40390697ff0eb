format: 1
name: ydt1152/2.1.5.2
description: The node answers an Invoke with a result in two segments.
tcap: ansi
case:
  components_only: true
  not_observed:
    - The user is given the Invoke (check A; only a responder shows this, by obeying the commands in it).
  reading: >-
    The standard makes this case optional, so list it under skip in the profile of a node that does not segment. The
    sheet names no packages, so the segments may come in one or in two.
flow:
  - B -> A:
      query:
      components:
        - invoke: localConsumerOperation
          id: 1
          ask: [resultNlReq echo=aa, continueReq, resultLReq echo=bb, basicEndReq]
  - one_of:
      - - A -> B: {conversation: , components: [{result: localConsumerOperation, id: 1, last: false}]}
        - A -> B: {conversation_or_response: , components: [{result: localConsumerOperation, id: 1}]}
      - - A -> B:
            conversation_or_response:
            components:
              - {result: localConsumerOperation, id: 1, last: false}
              - {result: localConsumerOperation, id: 1}
