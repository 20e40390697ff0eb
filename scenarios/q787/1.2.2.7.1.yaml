format: 1
name: q787/1.2.2.7.1
description: The node discards a message of unknown type that has no OTID.
case:
  not_observed:
    - The user is not told of the message (check A).
    - The node is left idle (check C), as it shows no ID to probe.
  reading: >-
    The type is the sheet's example, 66, and the whole message is 66 00.
flow:
  - B -> A: {begin: , name: unknown, faults: {message: {tag: "66"}, otid: {omit: true}}}
  - silence:
