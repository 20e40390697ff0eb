format: 1
name: q787/2.3.4.1
description: The node aborts a Begin that carries an AARE.
case:
  editions: [1997]
  reading: >-
    The table fixes the length around the AARE at 25, which suits only a context of 7 octets, so the true length is
    sent. The abort request in the diagram comes from the component sublayer, not from the user.
flow:
  - B -> A: {begin: {context: testing, pdu: response, version: false}}
  - A -> B: {abort: {source: provider}}
