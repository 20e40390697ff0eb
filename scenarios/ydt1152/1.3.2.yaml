format: 1
name: ydt1152/1.3.2
description: The node discards a Response for an unassigned ID.
tcap: ansi
case:
  not_observed:
    - The user is not told of the Response (check A; only a responder shows this).
  reading: >-
    The table calls the ID originating, but a Response has only a DTID.
flow:
  # A responder that is wrongly given this invoke shows it by sending a Query.
  - B -> A:
      response:
      components:
        - invoke: localConsumerOperation
          with: {testContinue: [{action: {service: v1988beginReq, dialogueReference: {dialogue: 2}}}]}
  - silence:
  - idle:
