format: 1
name: ydt1152/1.2.2.1
description: The node discards a Unidirectional that has no component portion, and one with an unknown element.
tcap: ansi
case:
  not_observed:
    - The user is not told of the Unidirectionals (check A).
    - The node is left idle (check C), as it shows no ID to probe.
  reading: >-
    The title speaks of an unknown element, but the table only leaves out the component portion, so both are sent. The
    table's package tag 61 is ITU's, and E1 is used.
flow:
  - B -> A: {unidirectional: , faults: {components: {omit: true}}}
  - silence:
  # A responder that is wrongly given this invoke shows it by sending a Query.
  - B -> A:
      unidirectional:
      transaction: second
      faults: {tid: {after: "6d03040100"}}
      components:
        - invoke: localConsumerOperation
          with: {testContinue: [{action: {service: v1988beginReq, dialogueReference: {dialogue: 2}}}]}
  - silence:
