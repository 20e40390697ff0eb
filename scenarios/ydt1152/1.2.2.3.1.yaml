format: 1
name: ydt1152/1.2.2.3.1
description: The node discards a Conversation that has no transaction ID, and keeps the transaction.
tcap: ansi
case:
  not_observed:
    - The user is not told of the Conversation (check B; only a responder shows this).
  reading: >-
    The table shows a transaction ID of 4 octets, which is the package of 1.2.1.2. The title is followed, and the
    element is left out.
flow:
  - ask: [class4invokeReq, v1988beginReq]
  - A -> B: {query: }
  # A responder that is wrongly given this invoke shows it by sending a Response.
  - B -> A:
      conversation:
      faults: {tid: {omit: true}}
      components: [{invoke: localConsumerOperation, with: {testContinue: [{action: {service: basicEndReq}}]}}]
  - silence:
  # Check D: the transaction is still there, so a sound Conversation is taken and answered.
  - B -> A: {conversation: , components: [{invoke: localConsumerOperation, ask: [resultLReq, basicEndReq]}]}
  - A -> B: {response: }
  - idle:
