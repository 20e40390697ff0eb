format: 1
name: q755/annex-a-b
description: Q.755.2 Annex A b, after Q.787 2.1.2.1.1. The responder answers a linked Invoke, and gets its own result.
case:
  not_observed:
    - The responder is given the result.
  test_timer: 30
  reading: >-
    The chart shows no linked ID, but the test is about one, so Invoke 2 has it. The result is expected for Invoke 2, as
    in the chart, although by 5.3.4.2.4 Invoke 1 is the oldest that is pending.
flow:
  - B -> A: {begin: , components: [{invoke: localConsumerOperation, id: 1, ask: [class1invokeReq, continueReq, wait]}]}
  - A -> B: {continue: , components: [{invoke: class1SupplierOperation, id: 0}]}
  - B -> A:
      continue:
      components:
        - {invoke: localConsumerOperation, id: 2, linked: 0, ask: [resultLReq, continueReq, wait]}
  - A -> B: {continue: , components: [{result: localConsumerOperation, id: 2}]}
  - B -> A: {end: , components: [{result: , id: 0}]}
  - idle:
