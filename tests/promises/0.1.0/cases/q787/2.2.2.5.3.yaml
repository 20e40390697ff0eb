format: 1
name: q787/2.2.2.5.3
description: The node aborts when the AARE has no diagnostic.
case:
  editions: [1997]
  not_observed:
    - The user is told of the provider abort.
  reading: >-
    The sheet prints no abort source. The component sublayer aborts, not the user, so it must be the provider, as in
    2.2.2.5.1.
flow:
  - ask: [v1993beginReq]
  - A -> B: {begin: {context: testing}}
  - B -> A: {continue: {version: false}, faults: {diagnostic: {omit: true}}}
  - A -> B: {abort: {source: provider}}
  - idle:
