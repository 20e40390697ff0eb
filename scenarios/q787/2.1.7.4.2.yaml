format: 1
name: q787/2.1.7.4.2
description: The node decodes a global operation code that it does not support, and its user rejects the Invoke.
case:
  components_only: true
  not_observed:
    - The Invoke reaches the user, and it is the user that rejects it.
  reading: >-
    The printed code 00 11 85 stops inside an arc and is not valid BER, so a valid unknown code goes first, and the
    printed one may also draw general problem 1 or 2. The table's tag A1 for the Reject is read as A4.
flow:
  - B -> A: {begin: , ask: [continueReq, wait, continueReq, wait, basicEndReq]}
  - A -> B: {continue: }
  - B -> A: {continue: , components: [{invoke: 0.0.17.755.1.99, id: 1}]}
  - A -> B: {continue: , components: [{reject: invoke, problem: 1, id: 1}]}
  # The code as the sheet prints it
  - B -> A: {continue: , components: [{invoke: 0.0.17.755.1.99, id: 2, faults: {code: {content: "001185"}}}]}
  - one_of:
      - - A -> B: {continue_or_end: , components: [{reject: invoke, problem: 1, id: 2}]}
      - - A -> B: {continue_or_end: , components: [{reject: general, problem: 1, id: optional}]}
      - - A -> B: {continue_or_end: , components: [{reject: general, problem: 2, id: optional}]}
