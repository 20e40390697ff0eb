format: 1
name: q787/1.2.1.2.1
description: A first Continue with an empty DTID leaves the transaction waiting, and may draw an Abort.
case:
  not_observed:
    - The user is not told of the Continue (check B).
  reading: >-
    The table has no DTID at all, but the title wants one of length 0, which is sent; the cause is only named there, and
    is 3. As in 1993, the state counts as kept if the node answers a sound Continue.
flow:
  - ask: [class4invokeReq, v1988beginReq]
  - A -> B: {begin: }
  # A responder that is wrongly given this invoke shows it by sending an End.
  - B -> A:
      continue:
      faults: {dtid: {content: ""}}
      components: [{invoke: localConsumerOperation, with: {testContinue: [{action: {service: basicEndReq}}]}}]
  - one_of:
      - - A -> B: {abort: {cause: incorrect_transaction_portion}}
      - - silence:
  # Check C: the transaction is still there, so a sound Continue is taken and answered.
  - B -> A: {continue: , components: [{invoke: localConsumerOperation, ask: [resultLReq, basicEndReq]}]}
  - A -> B: {end: }
