format: 1
name: ydt1152/1.1.2.1.2.1.2
description: The node takes a Query and ends by prearrangement.
tcap: ansi
case:
  not_observed:
    - The user is told of the Query (check A).
    - The node is left idle (check C), as it shows no ID to probe.
flow:
  - B -> A: {query: , components: [{invoke: localConsumerOperation, ask: [localEndReq]}]}
  - silence:
