format: 1
name: ydt1152/2.1.7.7.3
description: The node discards a Unidirectional whose dialogue portion does not offer the version of 1996.
tcap: ansi
case:
  not_observed:
    - The Unidirectional is discarded (check A; only a responder shows this).
  reading: >-
    Without a responder, discarding looks like the acceptance of 2.1.7.6, so a pass shows only that the node stays
    silent and alive.
flow:
  # A responder that is wrongly given this invoke shows it by sending a Query.
  - B -> A:
      unidirectional: {version: true}
      faults: {version: {content: "00"}}
      components:
        - invoke: localConsumerOperation
          with: {testContinue: [{action: {service: v1988beginReq, dialogueReference: {dialogue: 2}}}]}
  - silence:
