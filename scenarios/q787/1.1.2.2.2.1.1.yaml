format: 1
name: q787/1.1.2.2.2.1.1
description: The node answers a Begin with a Continue, and then sends an End.
case:
  reading: >-
    The table takes the End's DTID from the Continue, which is the node's own message. Check D is followed, so it is the
    Begin's OTID.
flow:
  - B -> A:
      begin:
      components: [{invoke: localConsumerOperation, ask: [class4invokeReq, continueReq, resultLReq, basicEndReq]}]
  - A -> B: {continue: , components: some}
  - A -> B: {end: , components: some}
  - idle:
