format: 1
name: ydt1152/1.2.2.3.2
description: A Conversation has an unknown element after its transaction ID, and the node may abort.
tcap: ansi
case:
  not_observed:
    - The user is not told of the Conversation (check A).
    - If the node aborts, its user is told (check C).
  reading: >-
    The table is followed, with an assigned DTID and the tag 6D, although the precondition says unassigned and step 2
    suggests a P-Abort cause. As in 1.2.2.2.2, silence passes because the checks apply only if the Abort is sent, and
    cause 7 is inconclusive. The table prints the cause as 3, which is ITU's number where T1.114 has 2; the profile's
    ansi.causes decides.
flow:
  - ask: [class4invokeReq, v1988beginReq]
  - A -> B: {query: }
  - B -> A: {conversation: , faults: {tid: {after: "6d03040100"}, components: {omit: true}}}
  - one_of:
      - - A -> B: {abort: {cause: incorrect_transaction_portion}}
        - idle:
      - - A -> B: {abort: {cause: unrecognized_dialogue_portion_id}}
        - idle:
        - inconclusive: The node took the unknown element for a dialogue portion, which the sheet does not foresee.
      - - silence:
