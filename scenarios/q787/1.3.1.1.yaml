format: 1
name: q787/1.3.1.1
description: The node answers a Continue for an unassigned ID with an Abort.
case:
  not_observed:
    - The user is not told of the Continue (check A).
flow:
  - B -> A: {continue: , components: [{invoke: localConsumerOperation}]}
  - A -> B: {abort: {cause: unrecognized_transaction_id}}
  # Check D: the Continue has not opened a transaction.
  - idle:
