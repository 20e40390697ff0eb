format: 1
name: q787/1.1.2.1.2.1.2
description: The node takes a Begin and ends by prearrangement.
case:
  not_observed:
    - The user is told of the Begin (check A).
    - The node is left idle (check C), as it shows no ID to probe.
flow:
  - B -> A: {begin: , components: [{invoke: localConsumerOperation, ask: [localEndReq]}]}
  - silence:
