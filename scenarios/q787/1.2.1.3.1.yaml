format: 1
name: q787/1.2.1.3.1
description: A later Continue has a wrong component portion length, and the node may abort.
case:
  not_observed:
    - The user is told of the first Continue (check B).
    - If the node aborts, its user is told.
  reading: >-
    The table shows the length as correct and gives no wrong value, so 127 is sent, which runs past the end of the
    message. The sheet names no state for a node that stays silent, and none is checked.
flow:
  - ask: [class4invokeReq, v1988beginReq]
  - A -> B: {begin: }
  - B -> A: {continue: , components: [{invoke: localConsumerOperation}]}
  - B -> A: {continue: , faults: {components: {length: "7f"}}, components: [{invoke: localConsumerOperation}]}
  - one_of:
      - - A -> B: {abort: {cause: badly_formatted_transaction_portion}}
        - idle:
      - - silence:
