format: 1
name: ydt1152/1.4.2.2
description: A Conversation for an unassigned ID draws an Abort while another transaction is established.
tcap: ansi
case:
  not_observed:
    - The user is told of the first Conversation and the Response (checks B and E).
  reading: >-
    The table prints the cause as 1, which is ITU's number where T1.114 has 4; the profile's ansi.causes decides.
flow:
  - ask: [class4invokeReq, v1988beginReq]
  - A -> B: {query: , components: some}
  - B -> A: {conversation: {permission: false}, components: [{invoke: localConsumerOperation}]}
  - B -> A: {conversation: , transaction: stray, components: [{invoke: localConsumerOperation}]}
  - A -> B: {abort: {cause: unassigned_transaction_id}, transaction: stray}
  # Not in the sheet: the first transaction has survived, so a Conversation draws no Abort.
  - B -> A: {conversation: {permission: false}, name: survival probe, components: [{invoke: localConsumerOperation}]}
  - silence:
  - B -> A: {response: , components: [{invoke: localConsumerOperation}]}
  - silence:
  - idle:
  - idle: {transaction: stray}
