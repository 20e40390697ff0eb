format: 1
name: q787/2.1.9.7.4
description: The node takes a Unidirectional whose AUDT offers versions 1 and 2, and sends nothing back.
case:
  editions: [1997]
  not_observed:
    - The user is told of the Unidirectional.
  reading: >-
    Only the table of this sheet is in the text that was used, so the flow is inferred from it and the title. On the
    wire, delivery looks like discarding, so a pass shows only that the node stays silent and alive.
flow:
  - B -> A:
      unidirectional: {context: testing}
      faults: {version: {content: "06c0"}}
      components: [{invoke: localConsumerOperation}]
  - silence:
