format: 1
name: q787/1.2.2.3.4
description: A first Continue has its DTID twice, and the node may abort.
case:
  not_observed:
    - If the node aborts, its user is told.
  reading: >-
    Check B demands the Abort, but the sheet's note makes it optional. Silence passes too.
flow:
  - ask: [class4invokeReq, v1988beginReq]
  - A -> B: {begin: }
  - B -> A: {continue: , faults: {dtid: {duplicate: true}}, components: [{invoke: localConsumerOperation}]}
  - one_of:
      - - A -> B: {abort: {cause: incorrect_transaction_portion}}
        - idle:
      - - silence:
