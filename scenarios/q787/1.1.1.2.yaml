format: 1
name: q787/1.1.1.2
description: The node takes a Unidirectional and sends nothing back.
case:
  not_observed:
    - The user is told of the Unidirectional (check A).
    - The node is left idle (check B), as it shows no ID to probe.
  reading: >-
    On the wire, a Unidirectional that is delivered looks like one that is discarded. A pass shows only that the node
    stays silent and alive.
flow:
  - B -> A: {unidirectional: , components: [{invoke: localConsumerOperation}]}
  - silence:
