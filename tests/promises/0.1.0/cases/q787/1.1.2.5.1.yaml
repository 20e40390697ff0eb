format: 1
name: q787/1.1.2.5.1
description: The first Continue comes from another address, and the node sends its End there.
case:
  editions: [1997]
  reading: >-
    The sheet has no table and does not say how the address changes, so the profile's second address is used. Its
    subsystem and digits are compared, but not its routing indicator, which a relay may change.
flow:
  - ask: [class4invokeReq, v1988beginReq]
  - A -> B: {begin: , components: some}
  - B -> A:
      continue: {address: second}
      components: [{invoke: localConsumerOperation, ask: [resultLReq, basicEndReq]}]
  - A -> B: {end: {address: second}, components: some}
