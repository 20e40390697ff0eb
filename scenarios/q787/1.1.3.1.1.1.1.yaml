format: 1
name: q787/1.1.3.1.1.1.1
description: The node takes a Begin whose own length and component portion length are both in the short form.
case:
  not_observed:
    - The node is left idle (check D), as it shows no ID to probe.
flow:
  - B -> A:
      begin: {id_length: 1}
      components: [{invoke: localConsumerOperation, ask: [resultLReq, basicEndReq]}]
  - A -> B: {end: , components: some}
