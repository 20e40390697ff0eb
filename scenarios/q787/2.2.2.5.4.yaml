format: 1
name: q787/2.2.2.5.4
description: The node discards a Unidirectional whose AUDT has no context.
case:
  editions: [1997]
  not_observed:
    - The message is discarded, unless the node has a responder.
flow:
  # A responder that is wrongly given this invoke shows it by sending a Begin.
  - B -> A:
      unidirectional: {context: testing}
      faults: {version: {content: "06c0"}, context: {omit: true}}
      components:
        - invoke: localConsumerOperation
          with: {testInit: {commands: [{action: {service: v1988beginReq, dialogueReference: {dialogue: 1}}}]}}
  - silence:
