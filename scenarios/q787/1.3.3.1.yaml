format: 1
name: q787/1.3.3.1
description: The node discards an Abort for an unassigned ID.
case:
  not_observed:
    - The user is not told of the Abort (check A).
  reading: >-
    The sheet is missing from the 1997 text that was used, so the case follows the 1993 sheet. It allows any cause from
    0 to 4; this sends 4.
flow:
  - B -> A: {abort: {cause: resource_limitation}}
  - silence:
  - idle:
