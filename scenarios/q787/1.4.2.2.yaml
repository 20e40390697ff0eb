format: 1
name: q787/1.4.2.2
description: A Continue for an unassigned ID draws an Abort while another transaction is active.
case:
  not_observed:
    - The user is told of the first Continue (check B).
    - The first transaction lives until the End, and the user is told of that (check E).
  reading: >-
    The diagram shows a TR-P-ABORT indication for the stray Continue. No check asks for it, and 1.3.1.1 wants the user
    not told, so it is not required.
flow:
  - ask: [class4invokeReq, v1988beginReq]
  - A -> B: {begin: , components: some}
  - B -> A: {continue: , components: [{invoke: localConsumerOperation}]}
  - B -> A: {continue: , transaction: stray, components: [{invoke: localConsumerOperation}]}
  - A -> B: {abort: {cause: unrecognized_transaction_id}, transaction: stray}
  - B -> A: {end: , components: [{invoke: localConsumerOperation}]}
  - idle:
  - idle: {transaction: stray}
