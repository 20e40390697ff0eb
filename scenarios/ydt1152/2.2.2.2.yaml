format: 1
name: ydt1152/2.2.2.2
description: The node rejects an Invoke whose length is wrong.
tcap: ansi
case:
  components_only: true
  not_observed:
    - The user is told of the local reject (check A).
  reading: >-
    With the table's example of 0 the ID lies outside the component, yet check B wants it, so an empty ID fails, as do
    further Rejects for the octets that are left. A node may hold the Reject until its user sends a package, so the user
    is asked for one.
flow:
  - B -> A:
      query:
      nudge: [basicEndReq]
      components: [{invoke: localConsumerOperation, id: 1, faults: {component: {length: "00"}}}]
  - A -> B: {conversation_or_response: , components: [{reject: general, problem: 3, id: 1}]}
