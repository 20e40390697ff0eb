format: 1
name: ydt1152/1.2.2.6.3
description: A package of unknown type has both IDs, and the node may answer with an Abort.
tcap: ansi
case:
  reading: >-
    The title and the precondition call the DTID unassigned, but the table takes it from the node's Query, so both are
    sent. The diagram has the Abort, but the checks apply only if it is sent, so silence passes too. The table prints
    the cause as 0, which is ITU's number where T1.114 has 1; the profile's ansi.causes decides.
flow:
  - ask: [class4invokeReq, v1988beginReq]
  - A -> B: {query: }
  # As in the title: the DTID is unassigned.
  - B -> A:
      conversation:
      name: unknown
      transaction: stray
      faults: {message: {tag: "66"}, components: {omit: true}}
  - one_of:
      - - A -> B: {abort: {cause: unrecognized_package_type}, transaction: stray}
        - idle: {transaction: stray}
      - - silence:
  # As in the table: the DTID is the node's.
  - B -> A: {conversation: , name: unknown, faults: {message: {tag: "66"}, components: {omit: true}}}
  - one_of:
      - - A -> B: {abort: {cause: unrecognized_package_type}}
        - idle:
      - - silence:
