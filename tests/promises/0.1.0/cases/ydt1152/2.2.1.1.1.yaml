format: 1
name: ydt1152/2.2.1.1.1
description: The node rejects an Invoke that has no operation code.
tcap: ansi
case:
  components_only: true
  not_observed:
    - The user is told of the local reject (check A).
  reading: >-
    A node may hold the Reject until its user sends a package, so the user is asked for one.
flow:
  - B -> A:
      query:
      nudge: [basicEndReq]
      components: [{invoke: localConsumerOperation, id: 1, faults: {code: {omit: true}}}]
  - A -> B: {conversation_or_response: , components: [{reject: general, problem: 2, id: 1}]}
