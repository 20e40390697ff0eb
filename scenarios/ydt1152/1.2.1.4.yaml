format: 1
name: ydt1152/1.2.1.4
description: The node discards a Response whose DTID is five octets long.
tcap: ansi
case:
  not_observed:
    - The user is not told of the Response (check B; only a responder shows this).
  reading: >-
    The sheet does not give the fifth octet, so a zero follows the node's ID. Silence is required by the diagram alone,
    and no state is checked afterwards.
flow:
  - ask: [class4invokeReq, v1988beginReq]
  - A -> B: {query: }
  # A responder that is wrongly given this invoke shows it by sending a Query.
  - B -> A:
      response:
      faults: {dtid: {suffix: "00"}}
      components:
        - invoke: localConsumerOperation
          with: {testContinue: [{action: {service: v1988beginReq, dialogueReference: {dialogue: 2}}}]}
  - silence:
