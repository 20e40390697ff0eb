format: 1
name: q787/2.1.9.6
description: The node takes a Unidirectional with an AUDT, and sends nothing back.
case:
  editions: [1997]
  not_observed:
    - The user is told of the Unidirectional (check A).
  reading: >-
    On the wire, delivery looks like discarding, so a pass shows only that the node stays silent and alive. The table
    for an Abort that follows this sheet belongs to 2.1.9.7.1.
flow:
  - B -> A: {unidirectional: {context: testing, version: false}, components: [{invoke: localConsumerOperation}]}
  - silence:
