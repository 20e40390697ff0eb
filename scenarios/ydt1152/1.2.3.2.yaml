format: 1
name: ydt1152/1.2.3.2
description: A Conversation has an invalid tag, and the node may answer with an Abort.
tcap: ansi
case:
  not_observed:
    - The user is not told of the Conversation (check B).
  reading: >-
    The table puts 1F before the transaction ID with no length or value, and in BER that octet opens a longer tag. Until
    the node aborts, it is sent as a lone octet, then in place of C7, and then as a whole element, which leaves the OTID
    readable. The table prints the cause as 3, which is ITU's number where T1.114 has 2; the profile's ansi.causes
    decides.
flow:
  - ask: [class4invokeReq, v1988beginReq]
  - A -> B: {query: }
  - B -> A: {conversation: , faults: {tid: {before: "1f"}, components: {omit: true}}}
  - one_of:
      - - A -> B: {abort: {cause: incorrect_transaction_portion}}
      - - silence:
        - B -> A: {conversation: , faults: {tid: {tag: "1f"}, components: {omit: true}}}
        - one_of:
            - - A -> B: {abort: {cause: incorrect_transaction_portion}}
            - - silence:
              - B -> A: {conversation: , faults: {tid: {before: "1f2000"}, components: {omit: true}}}
              - one_of:
                  - - A -> B: {abort: {cause: incorrect_transaction_portion}}
                  - - silence:
  # Clears the node's transaction, in case it has kept it.
  - B -> A: {abort: , name: clearing}
