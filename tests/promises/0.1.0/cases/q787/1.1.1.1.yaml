format: 1
name: q787/1.1.1.1
description: The node sends a Unidirectional.
case:
  not_observed:
    - The node is left idle (check B), as it shows no ID to probe.
flow:
  - ask: [class4invokeReq, v1988uniReq]
  - A -> B: {unidirectional: , components: some}
