format: 1
name: ydt1152/1.2.1.2
description: A first Conversation has no DTID, and the node may answer with an Abort.
tcap: ansi
case:
  not_observed:
    - The user is not told of the Conversation (check B; only a responder shows this).
  reading: >-
    The table gives the transaction ID 4 octets but lists both IDs; as the title wants an empty DTID, they are the OTID.
    The table prints the cause as 3, which is ITU's number where T1.114 has 2; the profile's ansi.causes decides.
flow:
  - ask: [class4invokeReq, v1988beginReq]
  - A -> B: {query: }
  # A responder that is wrongly given this invoke shows it by sending a Response.
  - B -> A:
      conversation:
      faults: {dtid: {omit: true}}
      components: [{invoke: localConsumerOperation, with: {testContinue: [{action: {service: basicEndReq}}]}}]
  - one_of:
      - - A -> B: {abort: {cause: incorrect_transaction_portion}}
        # Clears the node's transaction, in case it has kept it.
        - B -> A: {abort: , name: clearing}
      - - silence:
