format: 1
name: q787/2.2.2.5.5
description: The node aborts a Begin whose dialogue EXTERNAL has no direct reference.
case:
  editions: [1997]
  reading: >-
    The table allows any octets in the EXTERNAL, and an AARQ is sent. The sheet prints no abort source; the component
    sublayer aborts, not the user, so it must be the provider, as in 2.2.2.5.1.
flow:
  - B -> A: {begin: {context: testing}, faults: {syntax: {omit: true}}}
  - A -> B: {abort: {source: provider}}
