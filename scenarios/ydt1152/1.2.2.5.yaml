format: 1
name: ydt1152/1.2.2.5
description: The node discards an Abort that has no transaction ID.
tcap: ansi
case:
  not_observed:
    - The user is not told of the Abort (check B).
  reading: >-
    The table prints the cause as 3, which is ITU's number where T1.114 has 2; the profile's ansi.causes decides. The
    sheet checks no state afterwards, so none is probed.
flow:
  - ask: [class4invokeReq, v1988beginReq]
  - A -> B: {query: }
  - B -> A: {abort: {cause: incorrect_transaction_portion}, faults: {tid: {omit: true}}}
  - silence:
