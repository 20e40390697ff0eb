format: 1
name: q787/2.2.2.5.2
description: The node aborts when the AARE has a wrong length.
case:
  editions: [1997]
  not_observed:
    - The user is told of the provider abort.
  reading: >-
    Only the AARE's own length is wrong, and those around it stay right. The sheet prints no abort source; the component
    sublayer aborts, not the user, so it must be the provider, as in 2.2.2.5.1.
flow:
  - ask: [v1993beginReq]
  - A -> B: {begin: {context: testing}}
  - B -> A: {continue: {version: false}, faults: {pdu: {length: "7f"}}}
  - A -> B: {abort: {source: provider}}
  - idle:
