format: 1
name: q787/1.2.3.2.1
description: A Continue has an invalid tag before its OTID, and the node may abort.
case:
  not_observed:
    - The user is not told of the Continue (check B).
    - If the node aborts, its user is told.
  reading: >-
    The table gives the example tag 1F no length or value, and as a lone octet it makes the OTID's tag part of itself;
    if that draws nothing, it is sent again as a whole element, which leaves the OTID readable. The sheet checks no
    state.
flow:
  - ask: [class4invokeReq, v1988beginReq]
  - A -> B: {begin: }
  - B -> A: {continue: , faults: {otid: {before: "1f"}}}
  - one_of:
      - - A -> B: {abort: {cause: incorrect_transaction_portion}}
      - - silence:
        - B -> A: {continue: , faults: {otid: {before: "1f2000"}}}
        - one_of:
            - - A -> B: {abort: {cause: incorrect_transaction_portion}}
            - - silence:
