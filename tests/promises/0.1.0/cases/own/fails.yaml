name: fails
description: The node ends the dialogue where a Continue is expected.
case:
flow:
  - B -> A: {begin: , ask: [basicEndReq]}
  - A -> B: {continue: }
