format: 1
name: ydt1152/2.1.1.4
description: The node answers an Invoke with an error.
tcap: ansi
case:
  components_only: true
  not_observed:
    - The user is given the Invoke (check A; only a responder shows this, by obeying the commands in it).
  reading: >-
    The sheet leaves the error code to the application, so check D wants the profile's localSupplierError.
flow:
  - B -> A: {query: , components: [{invoke: localConsumerOperation, id: 1, ask: [uErrorReq, basicEndReq]}]}
  - A -> B: {conversation_or_response: , components: [{error: localSupplierError, id: 1}]}
