format: 1
name: q787/2.2.2.5.7
description: The node aborts a Begin whose user information has no direct reference.
case:
  editions: [1997]
  reading: >-
    The node must look inside the user information to pass. The sheet prints no abort source, and either the stack or
    its user may be the one that reads user information, so both sources pass.
flow:
  - B -> A: {begin: {context: testing, version: false, user_information: "28048102cafe"}}
  - one_of:
      - - A -> B: {abort: {source: provider}}
      - - A -> B: {abort: {source: user}}
