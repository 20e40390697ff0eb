format: 1
name: q787/1.1.2.2.2.1.3
description: The node answers a Begin with a Continue, and then its user aborts.
case:
  reading: >-
    The node is the responding side and it is the node's user that aborts, although the subtitle says initiating side
    and step 2 says SP B. The Abort's DTID is the Begin's OTID as in check D, not the Continue's as in the table.
flow:
  - B -> A:
      begin:
      components: [{invoke: localConsumerOperation, ask: [resultLReq, continueReq, uAbortReq echo=cafe]}]
  - A -> B: {continue: , components: some}
  - A -> B: {abort: {portion: any}}
  - idle:
