format: 1
name: q787/1.1.3.2.1.1
description: The node answers a Begin whose OTID is one octet long.
case:
  not_observed:
    - The node is left idle (check D), as it shows no ID to probe.
flow:
  - B -> A:
      begin: {id_length: 1}
      components: [{invoke: localConsumerOperation, ask: [resultLReq, basicEndReq]}]
  - A -> B: {end: , components: some}
