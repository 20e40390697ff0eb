format: 1
name: q787/2.1.9.7.3
description: The node discards a Unidirectional whose AUDT offers only version 2.
case:
  editions: [1997]
  not_observed:
    - The message is discarded (check A), unless the node has a responder.
  reading: >-
    The sheet presumes a pass in 2.1.9.6, which is not enforced. The second table after it belongs to 2.1.9.7.4.
flow:
  # A responder that is wrongly given this invoke shows it by sending a Begin.
  - B -> A:
      unidirectional: {context: testing}
      faults: {version: {content: "0640"}}
      components:
        - invoke: localConsumerOperation
          with: {testInit: {commands: [{action: {service: v1988beginReq, dialogueReference: {dialogue: 1}}}]}}
  - silence:
