format: 1
name: ydt1152/2.2.1.3.2
description: The node rejects a component of an unknown type that begins with an invoke ID.
tcap: ansi
case:
  components_only: true
  not_observed:
    - The user is told of the local reject (check A).
  reading: >-
    The table allows any tag outside E9 to EE, and EF is sent; the Reject must have the ID from inside it. A node may
    hold the Reject until its user sends a package, so the user is asked for one.
flow:
  - B -> A:
      query:
      nudge: [basicEndReq]
      components: [{invoke: localConsumerOperation, id: 1, faults: {component: {tag: "ef"}}}]
  - A -> B: {conversation_or_response: , components: [{reject: general, problem: 1, id: 1}]}
