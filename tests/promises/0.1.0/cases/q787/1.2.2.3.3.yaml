format: 1
name: q787/1.2.2.3.3
description: A first Continue has its OTID twice, and the node may abort.
case:
  not_observed:
    - If the node aborts, its user is told.
  reading: >-
    The 1993 diagram says that the DTID is doubled. It is the OTID, as in the title and the table.
flow:
  - ask: [class4invokeReq, v1988beginReq]
  - A -> B: {begin: }
  - B -> A: {continue: , faults: {otid: {duplicate: true}}, components: [{invoke: localConsumerOperation}]}
  - one_of:
      - - A -> B: {abort: {cause: incorrect_transaction_portion}}
        - idle:
      - - silence:
