format: 1
name: q787/2.3.4.5
description: The node discards a Unidirectional that names the structured dialogue syntax.
case:
  editions: [1997]
  not_observed:
    - The message is discarded (check A), unless the node has a responder.
  reading: >-
    An AARQ and an AUDT have the same tag, so only the syntax's identifier differs from 2.1.9.6.
flow:
  # A responder that is wrongly given this invoke shows it by sending a Begin.
  - B -> A:
      unidirectional: {context: testing, pdu: request, version: false}
      components:
        - invoke: localConsumerOperation
          with: {testInit: {commands: [{action: {service: v1988beginReq, dialogueReference: {dialogue: 1}}}]}}
  - silence:
