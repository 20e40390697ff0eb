format: 1
name: q787/2.1.9.3
description: The node refuses a context that it does not support.
case:
  editions: [1997]
  reading: >-
    The table wants the refusal to repeat the proposed context, but Q.755.2 has a responder name its own there. Either
    passes, and any third context fails.
flow:
  # A responder refuses by itself. Any other user must abort with the reason "context not supported".
  - B -> A: {begin: {context: unsupported}, ask: [uAbortReq]}
  - one_of:
      - - A -> B: {abort: {refuse: 2, source: user, context: unsupported}}
      - - A -> B: {abort: {refuse: 2, source: user, context: testing}}
