format: 1
name: q787/1.3.2.1
description: The node discards an End for an unassigned ID.
case:
  not_observed:
    - The user is not told of the End (check A).
  reading: >-
    The sheet is missing from the 1997 text that was used, so the case follows the 1993 sheet.
flow:
  - B -> A: {end: , components: [{invoke: localConsumerOperation}]}
  - silence:
  - idle:
