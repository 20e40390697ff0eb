format: 1
name: q787/2.2.2.5.6
description: The node aborts a Begin whose dialogue EXTERNAL also has an indirect reference.
case:
  editions: [1997]
  reading: >-
    The general EXTERNAL type allows both references, but the sheet wants an abort. The sheet prints no abort source;
    the component sublayer aborts, not the user, so it must be the provider, as in 2.2.2.5.1.
flow:
  - B -> A: {begin: {context: testing, version: false}, faults: {syntax: {after: "020101"}}}
  - A -> B: {abort: {source: provider}}
