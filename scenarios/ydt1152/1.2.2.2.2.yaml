format: 1
name: ydt1152/1.2.2.2.2
description: A Query has an unknown element after its transaction ID, and the node may answer with an Abort.
tcap: ansi
case:
  not_observed:
    - The node is left idle (check B), as it shows no ID to probe.
  reading: >-
    The purpose and the diagram have the Abort, but check A applies only if it is sent, so silence passes too. The
    element stands where a dialogue portion would, so cause 7 is inconclusive. The table prints the cause as 3, which is
    ITU's number where T1.114 has 2; the profile's ansi.causes decides.
flow:
  - B -> A: {query: , faults: {tid: {after: "6d03040100"}, components: {omit: true}}}
  - one_of:
      - - A -> B: {abort: {cause: incorrect_transaction_portion}}
      - - A -> B: {abort: {cause: unrecognized_dialogue_portion_id}}
        - inconclusive: The node took the unknown element for a dialogue portion, which the sheet does not foresee.
      - - silence:
