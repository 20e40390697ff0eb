format: 1
name: ydt1152/1.2.1.5.1
description: An Abort with an undefined cause draws no answer, and ends the transaction.
tcap: ansi
case:
  reading: >-
    The table gives the cause the tag 6A for D7, and calls 7 illegal although T1.114 defines it, so D7 with 127 is sent.
    The printed octets follow in a second transaction, where only silence is required.
flow:
  - ask: [class4invokeReq, v1988beginReq]
  - A -> B: {query: }
  - B -> A: {abort: {cause: resource_unavailable}, faults: {cause: {content: "7f"}}}
  - silence:
  - idle:
  # The cause as the table prints it.
  - ask: [class4invokeReq, v1988beginReq]
  - A -> B: {query: , transaction: printed}
  - B -> A: {abort: {cause: resource_unavailable}, transaction: printed, faults: {cause: {tag: "6a", content: "07"}}}
  - silence:
