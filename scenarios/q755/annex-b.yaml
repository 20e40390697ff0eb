format: 1
name: q755/annex-b
description: Q.755.2 Annex B, three rounds. Each side keeps beginning a dialogue that the other ends at once.
case:
  test_timer: 30
  reading: >-
    The references rise by two in each round, as in the chart, and not by one, as in the text. The responder's Begin and
    End are of different transactions, so they may arrive in either order.
flow:
  # Round 1
  - B -> A: {transaction: x1, begin: , ask: [v1988beginReq 1, basicEndReq 0, wait 1]}
  - one_of:
      - - A -> B: {transaction: y1, begin: , components: []}
        - A -> B: {transaction: x1, end: , components: []}
      - - A -> B: {transaction: x1, end: , components: []}
        - A -> B: {transaction: y1, begin: , components: []}
  - B -> A: {transaction: y1, end: }
  # Round 2
  - B -> A: {transaction: x2, begin: , ask: [v1988beginReq 3, basicEndReq 2, wait 3]}
  - one_of:
      - - A -> B: {transaction: y2, begin: , components: []}
        - A -> B: {transaction: x2, end: , components: []}
      - - A -> B: {transaction: x2, end: , components: []}
        - A -> B: {transaction: y2, begin: , components: []}
  - B -> A: {transaction: y2, end: }
  # Round 3
  - B -> A: {transaction: x3, begin: , ask: [v1988beginReq 5, basicEndReq 4, wait 5]}
  - one_of:
      - - A -> B: {transaction: y3, begin: , components: []}
        - A -> B: {transaction: x3, end: , components: []}
      - - A -> B: {transaction: x3, end: , components: []}
        - A -> B: {transaction: y3, begin: , components: []}
  - B -> A: {transaction: y3, end: }
  # The last commands begin nothing.
  - B -> A: {transaction: x4, begin: , ask: [basicEndReq 6]}
  - A -> B: {transaction: x4, end: , components: []}
  - idle: {transaction: y3}
