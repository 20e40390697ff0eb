format: 1
name: ydt1152/2.1.6.2.2
description: The node answers an Invoke whose ID is 0.
tcap: ansi
case:
  components_only: true
  not_observed:
    - The user is given the Invoke (check A; only a responder shows this, by obeying the commands in it).
  reading: >-
    The table lets the ID of the result be empty, but check C wants the octet 00, so an empty one fails. Check D
    compares the result's operation code, but an ANSI result has none.
flow:
  - B -> A: {query: , components: [{invoke: localConsumerOperation, id: 0, ask: [resultLReq, basicEndReq]}]}
  - A -> B: {conversation_or_response: , components: [{result: localConsumerOperation, id: 0}]}
