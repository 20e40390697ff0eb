format: 1
name: q787/2.1.5.1.2
description: The node answers an Invoke with a result in two segments.
case:
  components_only: true
  not_observed:
    - The user is given the Invoke (only a responder shows this, by obeying the commands in it).
  reading: >-
    The table has all three components going the wrong way. The diagram is followed.
flow:
  - B -> A:
      begin:
      components:
        - invoke: localConsumerOperation
          id: 1
          ask: [resultNlReq echo=aa, continueReq, resultLReq echo=bb, basicEndReq]
  - A -> B: {continue: , components: [{result: localConsumerOperation, id: 1, last: false}]}
  - A -> B: {continue_or_end: , components: [{result: localConsumerOperation, id: 1}]}
