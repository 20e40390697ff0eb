format: 1
name: q787/1.2.1.5.2
description: The node sends nothing in answer to an Abort whose cause has a wrong length.
case:
  not_observed:
    - Whether the user is told of the Abort, which is optional.
    - The transaction is idle if the user was told (check C).
  reading: >-
    The 1997 table calls the length both correct and not one; as in 1993 it is incorrect, here 2 for one octet. The node
    may release the transaction or keep it, so there is no idle probe.
flow:
  - ask: [class4invokeReq, v1988beginReq]
  - A -> B: {begin: }
  - B -> A: {abort: {cause: resource_limitation}, faults: {cause: {length: "02"}}}
  - silence:
