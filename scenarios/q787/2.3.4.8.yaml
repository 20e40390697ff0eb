format: 1
name: q787/2.3.4.8
description: The node aborts a Begin that names the unstructured dialogue syntax.
case:
  editions: [1997]
  reading: >-
    Step 1 says an unknown syntax, and the table the unstructured one, which is sent. The check asks only that the
    transaction ends, but the diagram has an ABRT, which is required; the component sublayer sends it, so its source is
    the provider, as in 2.3.4.2.
flow:
  - B -> A: {begin: {context: testing, pdu: unidirectional, version: false}}
  - A -> B: {abort: {source: provider}}
