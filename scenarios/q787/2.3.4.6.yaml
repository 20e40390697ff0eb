format: 1
name: q787/2.3.4.6
description: The node aborts when an AARE answers its Begin that had no dialogue portion.
case:
  editions: [1997]
  not_observed:
    - The user is told of the provider abort.
  reading: >-
    The sheet has no table, and points to the AARE of 2.3.4.4 and the ABRT of 2.3.4.2. So the component sublayer must
    send an ABRT although the node began without a dialogue portion.
flow:
  - ask: [v1988beginReq]
  - A -> B: {begin: }
  - B -> A: {continue: {context: testing, version: false}}
  - A -> B: {abort: {source: provider}}
  - idle:
