format: 1
name: q787/1.2.1.4.1
description: The node discards an End whose DTID is longer than four octets.
case:
  not_observed:
    - The user is not told of the End (check B).
  reading: >-
    The sheet does not say how the node's ID is made five octets long, so zeros follow it, one in a first End and four
    in a second. Silence is in the diagram but in no check, and as in 1993 the state counts as kept if the node answers
    a sound Continue.
flow:
  - ask: [class4invokeReq, v1988beginReq]
  - A -> B: {begin: }
  # Five octets if the node's ID has four.
  - B -> A: {end: , faults: {dtid: {suffix: "00"}}, components: [{invoke: localConsumerOperation}]}
  # Too long whatever the length of the node's ID.
  - B -> A: {end: , faults: {dtid: {suffix: "00000000"}}, components: [{invoke: localConsumerOperation}]}
  - silence:
  # Check C: the transaction is still there, so a sound Continue is taken and answered.
  - B -> A: {continue: , components: [{invoke: localConsumerOperation, ask: [resultLReq, basicEndReq]}]}
  - A -> B: {end: }
