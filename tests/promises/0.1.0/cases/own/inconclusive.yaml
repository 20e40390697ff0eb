name: inconclusive
description: Ends with that verdict.
case:
flow:
  - B -> A: {begin: , ask: [basicEndReq]}
  - A -> B: {end: }
  - silence: 10ms
  - inconclusive: That was all.
