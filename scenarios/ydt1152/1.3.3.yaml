format: 1
name: ydt1152/1.3.3
description: The node discards an Abort for an unassigned ID.
tcap: ansi
case:
  not_observed:
    - The user is not told of the Abort (check A).
  reading: >-
    The table allows the causes 0 to 6, but T1.114 has no 0; this sends 6.
flow:
  - B -> A: {abort: {cause: resource_unavailable}}
  - silence:
  - idle:
