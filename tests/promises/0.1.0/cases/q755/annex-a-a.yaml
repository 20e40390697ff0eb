format: 1
name: q755/annex-a-a
description: Q.755.2 Annex A a, after Q.787 2.1.6. The responder cancels its operation, whose result is then rejected.
case:
  not_observed:
    - The responder is told of the local reject.
  test_timer: 30
flow:
  - B -> A:
      begin:
      components:
        - {invoke: localConsumerOperation, id: 1, ask: [class1invokeReq, continueReq, uCancelReq, wait, basicEndReq]}
  - A -> B: {continue: , components: [{invoke: class1SupplierOperation, id: 0}]}
  - B -> A: {continue: , components: [{result: , id: 0}]}
  - A -> B: {end: , components: [{reject: result, problem: 0, id: 0}]}
