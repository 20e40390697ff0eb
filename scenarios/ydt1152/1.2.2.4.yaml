format: 1
name: ydt1152/1.2.2.4
description: The node discards a Response that has no transaction ID.
tcap: ansi
case:
  not_observed:
    - The user is not told of the Response (check B; only a responder shows this).
  reading: >-
    The sheet checks no state afterwards, so none is probed.
flow:
  - ask: [class4invokeReq, v1988beginReq]
  - A -> B: {query: }
  # A responder that is wrongly given this invoke shows it by sending a Query.
  - B -> A:
      response:
      faults: {tid: {omit: true}}
      components:
        - invoke: localConsumerOperation
          with: {testContinue: [{action: {service: v1988beginReq, dialogueReference: {dialogue: 2}}}]}
  - silence:
