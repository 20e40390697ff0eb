format: 1
name: ydt1152/2.1.1.2
description: The node answers an Invoke with a result.
tcap: ansi
case:
  components_only: true
  not_observed:
    - The user is given the Invoke (check A; only a responder shows this, by obeying the commands in it).
  reading: >-
    Check D compares the result's operation code, but an ANSI result has none.
flow:
  - B -> A: {query: , components: [{invoke: localConsumerOperation, id: 1, ask: [resultLReq, basicEndReq]}]}
  - A -> B: {conversation_or_response: , components: [{result: localConsumerOperation, id: 1}]}
