format: 1
name: q755/annex-a-c
description: >-
  Q.755.2 Annex A c, after Q.787 1.1.2.2.1.1 3). The responder begins a dialogue, and aborts it once it is answered.
case:
  not_observed:
    - The first dialogue is released; the responder never gives its transaction ID.
  test_timer: 30
  reading: >-
    Reference 0 is nowhere assigned, and is read as the dialogue that brought the commands.
flow:
  - B -> A:
      begin:
      components:
        - {invoke: localConsumerOperation, id: 1, ask: [v1988beginReq 1, wait 1, uAbortReq 1, localEndReq 0]}
  - A -> B: {transaction: second, begin: , components: []}
  - B -> A: {transaction: second, continue: }
  - A -> B: {transaction: second, abort: }
  - idle: {transaction: second}
