name: stimulus
description: The user is asked to act, and the node then aborts a Continue for no transaction.
case:
flow:
  - stimulus: Do nothing.
  - B -> A: {continue: , components: [{invoke: localConsumerOperation}]}
  - A -> B: {abort: {cause: unrecognized_transaction_id}}
