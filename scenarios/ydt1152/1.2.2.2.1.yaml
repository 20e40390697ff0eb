format: 1
name: ydt1152/1.2.2.2.1
description: The node discards a Query that has no transaction ID.
tcap: ansi
case:
  not_observed:
    - The user is not told of the Query (check A).
    - The node is left idle (check C), as it shows no ID to probe.
  reading: >-
    The table lists no component portion either, so the whole package is E2 00.
flow:
  - B -> A: {query: , faults: {tid: {omit: true}, components: {omit: true}}}
  - silence:
