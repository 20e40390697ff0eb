format: 1
name: ydt1152/2.1.4.1.1
description: The node's user rejects an Invoke of an operation that it does not have.
tcap: ansi
case:
  components_only: true
  not_observed:
    - It is the user that rejects the Invoke.
  reading: >-
    The table calls the operation code valid, but the title and the steps want one that the node does not know. The
    profile's unknownOperation is sent.
flow:
  - B -> A: {query: , nudge: [basicEndReq], components: [{invoke: unknownOperation, id: 1}]}
  - A -> B: {conversation_or_response: , components: [{reject: invoke, problem: 2, id: 1}]}
