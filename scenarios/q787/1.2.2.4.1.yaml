format: 1
name: q787/1.2.2.4.1
description: The node discards a later Continue that has no OTID, and keeps the transaction.
case:
  not_observed:
    - The user is told of the first Continue (check B).
    - The user is not told of the faulty Continue (check C).
  reading: >-
    The 1997 sheet gives no way to see that the state is kept; as in 1993, the node must answer a sound Continue.
flow:
  - ask: [class4invokeReq, v1988beginReq]
  - A -> B: {begin: }
  - B -> A: {continue: , components: [{invoke: localConsumerOperation}]}
  - B -> A: {continue: , faults: {otid: {omit: true}}}
  - silence:
  # Check E: the transaction is still there, so a sound Continue is taken and answered.
  - B -> A: {continue: , components: [{invoke: localConsumerOperation, ask: [resultLReq, basicEndReq]}]}
  - A -> B: {end: }
