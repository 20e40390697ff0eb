format: 1
name: q787/2.2.2.5.1
description: The node aborts a Begin whose AARQ has no context.
case:
  editions: [1997]
  reading: >-
    The abort request in the diagram comes from the component sublayer, not from the user. The table prints the shortest
    lengths, but any form is accepted.
flow:
  - B -> A: {begin: {context: testing, version: false}, faults: {context: {omit: true}}}
  - A -> B: {abort: {source: provider}}
