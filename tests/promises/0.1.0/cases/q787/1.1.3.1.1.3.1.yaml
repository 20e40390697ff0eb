format: 1
name: q787/1.1.3.1.1.3.1
description: The node takes a Begin whose own length and component portion length are both indefinite.
case:
  not_observed:
    - The node is left idle (check D), as it shows no ID to probe.
  reading: >-
    The table shows one end-of-contents, but each of the two lengths needs its own. The 1993 list calls the outer length
    definite; its sheet, which says indefinite, is followed.
flow:
  - B -> A:
      begin: {id_length: 1}
      faults: {message: {form: indefinite}, components: {form: indefinite}}
      components: [{invoke: localConsumerOperation, ask: [resultLReq, basicEndReq]}]
  - A -> B: {end: , components: some}
