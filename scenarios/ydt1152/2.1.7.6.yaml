format: 1
name: ydt1152/2.1.7.6
description: The node takes a Unidirectional with a dialogue portion, and sends nothing back.
tcap: ansi
case:
  not_observed:
    - The user is given the Unidirectional and its dialogue portion.
  reading: >-
    The text that was used lists this case but lacks its sheet, so the flow follows the title and Q.787 2.1.9.6. On the
    wire, delivery looks like discarding, so a pass shows only that the node stays silent and alive.
flow:
  - B -> A: {unidirectional: {context: testing}, components: [{invoke: localConsumerOperation}]}
  - silence:
