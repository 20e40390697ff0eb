format: 1
name: ydt1152/2.1.7.3
description: The node's user refuses an application context that it does not support.
tcap: ansi
case:
  reading: >-
    The table does not say whether the Abort names the refused context or another, so any passes; ANSI has no result or
    diagnostic to check. The user abort information may have the tag D8, as in the table, or F8.
flow:
  # A responder refuses by itself. Any other user must abort, and name a context.
  - B -> A: {query: {context: unsupported}, components: [{invoke: localConsumerOperation, nudge: [uAbortReq]}]}
  - one_of:
      - - A -> B: {abort: {context: unsupported}}
      - - A -> B: {abort: {context: other}}
