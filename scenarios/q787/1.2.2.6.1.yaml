format: 1
name: q787/1.2.2.6.1
description: The node discards an Abort that has no DTID, and keeps the transaction.
case:
  not_observed:
    - The user is not told of the Abort (check B).
  reading: >-
    The table gives the cause the tag 6C, and 4A is sent. The 1997 sheet gives no way to see that the state is kept; as
    in 1993, the node must answer a sound Continue.
flow:
  - ask: [class4invokeReq, v1988beginReq]
  - A -> B: {begin: }
  - B -> A: {abort: {cause: incorrect_transaction_portion}, faults: {dtid: {omit: true}}}
  - silence:
  # Check D: the transaction is still there, so a sound Continue is taken and answered.
  - B -> A: {continue: , components: [{invoke: localConsumerOperation, ask: [resultLReq, basicEndReq]}]}
  - A -> B: {end: }
