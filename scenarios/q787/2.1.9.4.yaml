format: 1
name: q787/2.1.9.4
description: The node's user aborts an established dialogue.
case:
  editions: [1997]
  reading: >-
    The table for a Begin that follows this sheet belongs to 2.1.9.5.1.
flow:
  - ask: [v1993beginReq]
  - A -> B: {begin: {context: testing}}
  - B -> A: {continue: , ask: [uAbortReq]}
  - A -> B: {abort: {source: user}}
