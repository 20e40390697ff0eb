name: skipped
description: The profile skips it.
case:
flow:
  - B -> A: {begin: , ask: [basicEndReq]}
  - A -> B: {end: }
