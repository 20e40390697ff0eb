format: 1
name: ydt1152/1.1.1.2
description: The node takes a Unidirectional and sends nothing back.
tcap: ansi
case:
  not_observed:
    - The user is told of the Unidirectional.
    - The node is left idle, as it shows no ID to probe.
  reading: >-
    The text that was used lists this case but lacks its sheet, so the flow follows the title and Q.787 1.1.1.2. On the
    wire, delivery looks like discarding, so a pass shows only that the node stays silent and alive.
flow:
  - B -> A: {unidirectional: , components: [{invoke: localConsumerOperation}]}
  - silence:
