format: 1
name: q787/1.1.2.3.2
description: The node takes a Begin and an End that have no component portion.
case:
  not_observed:
    - The user is told of the End (check C).
  reading: >-
    The table shows the node's Continue without components too. None is asked for, but no check forbids them, so they
    are accepted.
flow:
  # The Begin can carry no commands, so they go ahead of it.
  - ask: [wait, continueReq]
  - B -> A: {begin: }
  - A -> B: {continue: }
  - B -> A: {end: }
  - idle:
