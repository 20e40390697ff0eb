format: 1
name: q787/2.2.2.5.8
description: The node aborts a Begin whose user information also has an indirect reference.
case:
  editions: [1997]
  reading: >-
    The general EXTERNAL type allows both references, but the sheet wants an abort. The sheet prints no abort source,
    and either the stack or its user may be the one that reads user information, so both sources pass.
flow:
  # The direct reference is the example syntax 2.999.1, and the indirect one is 1.
  - B -> A: {begin: {context: testing, version: false, user_information: "280c06038837010201018102cafe"}}
  - one_of:
      - - A -> B: {abort: {source: provider}}
      - - A -> B: {abort: {source: user}}
