format: 1
name: q787/1.2.3.1.1
description: A Begin has an invalid tag before its OTID, and the node may answer with an Abort.
case:
  not_observed:
    - The user is not told of the Begin (check A).
    - The node is left idle (check B), as it shows no ID to probe.
  reading: >-
    The table gives the example tag 22 no length or value. It is sent first as a lone octet, and then as an empty
    element, which leaves the OTID readable.
flow:
  - B -> A: {begin: , faults: {otid: {before: "22"}}}
  - one_of:
      - - A -> B: {abort: {cause: incorrect_transaction_portion}}
      - - silence:
  - B -> A: {begin: , transaction: second, faults: {otid: {before: "2200"}}}
  - one_of:
      - - A -> B: {abort: {cause: incorrect_transaction_portion}, transaction: second}
      - - silence:
