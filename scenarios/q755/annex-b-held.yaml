format: 1
name: q755/annex-b-held
description: >-
  Q.755.2 Annex B, its variant for load, three rounds. The dialogues pile up, and are ended only at the close.
case:
  test_timer: 30
  reading: >-
    The annex only sketches this variant. Here the responder answers each Begin with a Continue and does not wait, and
    each dialogue brings its own basicEndReq, so that copies of the case can run side by side.
flow:
  # Round 1
  - B -> A: {transaction: x1, begin: , ask: [v1988beginReq 1, continueReq 0]}
  - one_of:
      - - A -> B: {transaction: y1, begin: , components: []}
        - A -> B: {transaction: x1, continue: , components: []}
      - - A -> B: {transaction: x1, continue: , components: []}
        - A -> B: {transaction: y1, begin: , components: []}
  # Round 2
  - B -> A: {transaction: x2, begin: , ask: [v1988beginReq 3, continueReq 2]}
  - one_of:
      - - A -> B: {transaction: y2, begin: , components: []}
        - A -> B: {transaction: x2, continue: , components: []}
      - - A -> B: {transaction: x2, continue: , components: []}
        - A -> B: {transaction: y2, begin: , components: []}
  # Round 3
  - B -> A: {transaction: x3, begin: , ask: [v1988beginReq 5, continueReq 4]}
  - one_of:
      - - A -> B: {transaction: y3, begin: , components: []}
        - A -> B: {transaction: x3, continue: , components: []}
      - - A -> B: {transaction: x3, continue: , components: []}
        - A -> B: {transaction: y3, begin: , components: []}
  # Six dialogues are open now.
  - B -> A: {transaction: x1, continue: , ask: [basicEndReq]}
  - A -> B: {transaction: x1, end: , components: []}
  - B -> A: {transaction: y1, continue: , ask: [basicEndReq]}
  - A -> B: {transaction: y1, end: , components: []}
  - B -> A: {transaction: x2, continue: , ask: [basicEndReq]}
  - A -> B: {transaction: x2, end: , components: []}
  - B -> A: {transaction: y2, continue: , ask: [basicEndReq]}
  - A -> B: {transaction: y2, end: , components: []}
  - B -> A: {transaction: x3, continue: , ask: [basicEndReq]}
  - A -> B: {transaction: x3, end: , components: []}
  - B -> A: {transaction: y3, continue: , ask: [basicEndReq]}
  - A -> B: {transaction: y3, end: , components: []}
