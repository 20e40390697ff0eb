format: 1
name: q787/1.2.2.3.5
description: A first Continue has an unknown element after its DTID, and the node may abort.
case:
  not_observed:
    - The user is not told of the Continue (check A).
    - If the node aborts, its user is told.
  reading: >-
    Step 2 suggests a P-Abort cause as the extra element, and the table the tag 6D. The table is followed.
flow:
  - ask: [class4invokeReq, v1988beginReq]
  - A -> B: {begin: }
  - B -> A: {continue: , faults: {dtid: {after: "6d03040100"}}}
  - one_of:
      - - A -> B: {abort: {cause: incorrect_transaction_portion}}
        - idle:
      - - silence:
