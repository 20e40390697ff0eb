format: 1
name: ydt1152/1.2.3.1
description: A Query has an invalid tag, and the node may answer with an Abort.
tcap: ansi
case:
  not_observed:
    - The user is not told of the Query (check A).
    - The node is left idle (check B), as it shows no ID to probe.
  reading: >-
    The table puts the tag 22 before the transaction ID, with no length or value. It is sent as a lone octet, then in
    place of C7, and then as an empty element, which leaves the OTID readable. The table prints the cause as 3, which is
    ITU's number where T1.114 has 2; the profile's ansi.causes decides.
flow:
  - B -> A: {query: , faults: {tid: {before: "22"}, components: {omit: true}}}
  - one_of:
      - - A -> B: {abort: {cause: incorrect_transaction_portion}}
      - - silence:
  - B -> A: {query: , transaction: second, faults: {tid: {tag: "22"}, components: {omit: true}}}
  - one_of:
      - - A -> B: {abort: {cause: incorrect_transaction_portion}, transaction: second}
      - - silence:
  - B -> A: {query: , transaction: third, faults: {tid: {before: "2200"}, components: {omit: true}}}
  - one_of:
      - - A -> B: {abort: {cause: incorrect_transaction_portion}, transaction: third}
      - - silence:
