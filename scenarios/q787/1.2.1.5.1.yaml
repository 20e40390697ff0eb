format: 1
name: q787/1.2.1.5.1
description: The node sends nothing in answer to an Abort with the undefined cause 5.
case:
  not_observed:
    - Whether the user is told of the Abort, which is optional.
    - The transaction is idle if the user was told (check C).
  reading: >-
    The node may release the transaction or keep it, depending on whether it tells its user. Both pass, so there is no
    idle probe.
flow:
  - ask: [class4invokeReq, v1988beginReq]
  - A -> B: {begin: }
  # Written as a fault, so that the tester clears the transaction afterwards in case the node has kept it.
  - B -> A: {abort: {cause: resource_limitation}, faults: {cause: {content: "05"}}}
  - silence:
