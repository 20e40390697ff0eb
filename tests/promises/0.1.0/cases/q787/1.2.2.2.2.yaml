format: 1
name: q787/1.2.2.2.2
description: A Begin has an unknown element after its OTID, and the node may answer with an Abort.
case:
  not_observed:
    - The node is left idle (check B), as it shows no ID to probe.
  reading: >-
    The unknown element has the sheet's example tag, 6D, and holds an OCTET STRING.
flow:
  - B -> A: {begin: , faults: {otid: {after: "6d03040100"}}}
  - one_of:
      - - A -> B: {abort: {cause: incorrect_transaction_portion}}
      - - silence:
