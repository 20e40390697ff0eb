format: 1
name: ydt1152/2.2.1.3.1
description: The node rejects a component of an unknown type in which no invoke ID can be found.
tcap: ansi
case:
  components_only: true
  not_observed:
    - The user is told of the local reject (check A).
  reading: >-
    The title calls the ID unassigned, but the Reject's empty ID means that none can be derived, so the component has no
    element CF. The tester sends it, although the table says the node. A node may hold the Reject until its user sends a
    package, so the user is asked for one.
flow:
  - B -> A:
      query:
      nudge: [basicEndReq]
      components: [{invoke: localConsumerOperation, id: 1, faults: {component: {tag: "ef", content: "0402aabb"}}}]
  - A -> B: {conversation_or_response: , components: [{reject: general, problem: 1, id: none}]}
