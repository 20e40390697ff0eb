format: 1
name: q787/1.2.2.3.1
description: The node discards a first Continue that has no OTID, and keeps the transaction.
case:
  not_observed:
    - The user is not told of the Continue (check B).
  reading: >-
    The 1997 sheet gives no way to see that the state is kept; as in 1993, the node must answer a sound Continue.
flow:
  - ask: [class4invokeReq, v1988beginReq]
  - A -> B: {begin: }
  # A responder that is wrongly given this invoke shows it by sending an End.
  - B -> A:
      continue:
      faults: {otid: {omit: true}}
      components: [{invoke: localConsumerOperation, with: {testContinue: [{action: {service: basicEndReq}}]}}]
  - silence:
  # Check D: the transaction is still there, so a sound Continue is taken and answered.
  - B -> A: {continue: , components: [{invoke: localConsumerOperation, ask: [resultLReq, basicEndReq]}]}
  - A -> B: {end: }
