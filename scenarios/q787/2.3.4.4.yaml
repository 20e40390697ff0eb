format: 1
name: q787/2.3.4.4
description: The node aborts when a Continue carries an AARE after the dialogue is established.
case:
  editions: [1997]
  not_observed:
    - The user is told of the provider abort.
  reading: >-
    The check asks only that the transaction ends, but the diagram has an ABRT, which is required; the component
    sublayer sends it, so its source is the provider, as in 2.3.4.2. The sheet presumes a pass in 2.1.9.1.2, whose
    exchange opens this case.
flow:
  - B -> A: {begin: {context: testing}, ask: [continueReq]}
  - A -> B: {continue: {context: testing}}
  - B -> A: {continue: {pdu: response, version: false}}
  - A -> B: {abort: {source: provider}}
  - idle:
