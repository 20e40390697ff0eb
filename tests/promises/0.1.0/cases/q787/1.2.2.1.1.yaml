format: 1
name: q787/1.2.2.1.1
description: The node discards a Unidirectional with a faulty structure.
case:
  not_observed:
    - The user is not told of the Unidirectional (check A).
    - The node is left idle (check C), as it shows no ID to probe.
  reading: >-
    The title speaks of an unknown element, and the table of a missing component portion. One message of each kind is
    sent.
flow:
  # No component portion.
  - B -> A: {unidirectional: }
  - silence:
  # An unknown element. A responder that is wrongly given this invoke shows it by sending a Begin.
  - B -> A:
      unidirectional:
      transaction: second
      faults: {components: {before: "6d03040100"}}
      components:
        - invoke: localConsumerOperation
          with: {testInit: {commands: [{action: {service: v1988beginReq, dialogueReference: {dialogue: 1}}}]}}
  - silence:
