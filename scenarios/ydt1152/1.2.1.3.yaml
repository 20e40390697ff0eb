format: 1
name: ydt1152/1.2.1.3
description: A later Conversation has a wrong component portion length, and the node may abort.
tcap: ansi
case:
  not_observed:
    - The user is told of the first Conversation (check B).
  reading: >-
    The table gives the first Conversation a Query's tag, which is corrected, and names no wrong length, so 127 is sent,
    which runs past the end of the package. The table prints the cause as 2, which is ITU's number where T1.114 has 3;
    the profile's ansi.causes decides.
flow:
  - ask: [class4invokeReq, v1988beginReq]
  - A -> B: {query: }
  - B -> A: {conversation: {permission: false}, components: [{invoke: localConsumerOperation}]}
  # A responder that is wrongly given this invoke shows it by sending a Response.
  - B -> A:
      conversation:
      faults: {components: {length: "7f"}}
      components: [{invoke: localConsumerOperation, with: {testContinue: [{action: {service: basicEndReq}}]}}]
  - one_of:
      - - A -> B: {abort: {cause: badly_structured_transaction_portion}}
        - idle:
      - - silence:
