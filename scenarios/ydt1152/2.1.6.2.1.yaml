format: 1
name: ydt1152/2.1.6.2.1
description: The node answers an Invoke whose ID is the octet FF.
tcap: ansi
case:
  components_only: true
  not_observed:
    - The user is given the Invoke (check A; only a responder shows this, by obeying the commands in it).
  reading: >-
    The list of cases calls FF -127; the octet is followed. Check D compares the result's operation code, but an ANSI
    result has none.
flow:
  - B -> A: {query: , components: [{invoke: localConsumerOperation, id: 255, ask: [resultLReq, basicEndReq]}]}
  - A -> B: {conversation_or_response: , components: [{result: localConsumerOperation, id: 255}]}
