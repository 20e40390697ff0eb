format: 1
name: q787/1.2.2.4.2
description: A later Continue has an unknown element after its DTID, and the node may abort.
case:
  not_observed:
    - If the node aborts, its user is told.
  reading: >-
    The 1997 table takes the faulty Continue's DTID from the Begin, but it must be the node's own ID, as in 1993. The
    idle state is checked if the Abort is sent, as in 1997; check D of 1993 has that condition the wrong way round.
flow:
  - B -> A: {begin: , components: [{invoke: localConsumerOperation, ask: [resultLReq, continueReq]}]}
  - A -> B: {continue: }
  - B -> A: {continue: , faults: {dtid: {after: "6d03040100"}}}
  - one_of:
      - - A -> B: {abort: {cause: incorrect_transaction_portion}}
        - idle:
      - - silence:
