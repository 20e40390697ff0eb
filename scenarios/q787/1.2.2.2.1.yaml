format: 1
name: q787/1.2.2.2.1
description: The node discards a Begin that has no OTID.
case:
  not_observed:
    - The user is not told of the Begin (check A).
    - The node is left idle (check C), as it shows no ID to probe.
  reading: >-
    The table lists no other element, so the whole message is 62 00.
flow:
  - B -> A: {begin: , faults: {otid: {omit: true}}}
  - silence:
