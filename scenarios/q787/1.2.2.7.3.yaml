format: 1
name: q787/1.2.2.7.3
description: A message of unknown type names a live transaction, and the node may abort.
case:
  not_observed:
    - If the node aborts, its user is told (check C).
flow:
  - ask: [class4invokeReq, v1988beginReq]
  - A -> B: {begin: }
  - B -> A: {continue: , name: unknown, faults: {message: {tag: "66"}}}
  - one_of:
      - - A -> B: {abort: {cause: unrecognized_message_type}}
        - idle:
      - - silence:
