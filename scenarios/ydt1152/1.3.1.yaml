format: 1
name: ydt1152/1.3.1
description: The node answers a Conversation for an unassigned ID with an Abort.
tcap: ansi
case:
  not_observed:
    - The user is not told of the Conversation (check A).
  reading: >-
    The table allows a DTID of 1 to 4 octets, as ITU does; ANSI's has 4. The table prints the cause as 1, which is ITU's
    number where T1.114 has 4; the profile's ansi.causes decides.
flow:
  - B -> A: {conversation: , components: [{invoke: localConsumerOperation}]}
  - A -> B: {abort: {cause: unassigned_transaction_id}}
  # Check D: the Conversation has not opened a transaction.
  - idle:
