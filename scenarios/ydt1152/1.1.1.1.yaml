format: 1
name: ydt1152/1.1.1.1
description: The node sends a Unidirectional.
tcap: ansi
case:
  not_observed:
    - The node is left idle (check B), as it shows no ID to probe.
  reading: >-
    The table has no transaction ID element, where other sources on T1.114 have an empty one (C7 00). Either passes.
flow:
  - ask: [class4invokeReq, v1988uniReq]
  - A -> B: {unidirectional: , components: some}
