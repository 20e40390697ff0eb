format: 1
name: ydt1152/2.2.2.1
description: The node rejects an Invoke whose operation code has an invalid tag.
tcap: ansi
case:
  components_only: true
  not_observed:
    - The user is told of the local reject (check A).
  reading: >-
    In BER the table's 1F opens a longer tag, so a general decoder may find a wrong length and report problem 3; the
    sheet allows only 2, and 3 fails. A node may hold the Reject until its user sends a package, so the user is asked
    for one.
flow:
  - B -> A:
      query:
      nudge: [basicEndReq]
      components: [{invoke: localConsumerOperation, id: 1, faults: {code: {tag: "1f"}}}]
  - A -> B: {conversation_or_response: , components: [{reject: general, problem: 2, id: 1}]}
