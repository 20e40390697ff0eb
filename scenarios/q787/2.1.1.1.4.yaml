format: 1
name: q787/2.1.1.1.4
description: The node answers an Invoke with an error that has the same invoke ID and a valid code.
case:
  components_only: true
  not_observed:
    - The user is given the Invoke (only a responder shows this, by obeying the commands in it).
  reading: >-
    The 1997 diagram names the wrong primitives. They are read as in 1993, a TC-INVOKE indication and then a TC-U-ERROR
    request.
flow:
  - B -> A: {begin: , components: [{invoke: localConsumerOperation, id: 1, ask: [uErrorReq, basicEndReq]}]}
  - A -> B: {continue_or_end: , components: [{error: localSupplierError, id: 1}]}
