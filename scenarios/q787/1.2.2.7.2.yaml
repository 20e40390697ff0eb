format: 1
name: q787/1.2.2.7.2
description: A message of unknown type has only an OTID, and the node may answer with an Abort.
case:
  not_observed:
    - The node is left idle (check B), as it shows no ID to probe.
  reading: >-
    The pre-test conditions would also allow a DTID that is unassigned. None is sent, as in the title and the table.
flow:
  - B -> A: {begin: , name: unknown, faults: {message: {tag: "66"}}}
  - one_of:
      - - A -> B: {abort: {cause: unrecognized_message_type}}
      - - silence:
