format: 1
name: ydt1152/1.2.1.5.2
description: An Abort whose cause has a wrong length draws no answer, and ends the transaction.
tcap: ansi
case:
  not_observed:
    - The user is told of the Abort, which only the purpose asks for.
  reading: >-
    The table says only that the length is not 1; here it is 2, for one octet. The table allows the causes 0 to 6, but
    T1.114 has no 0; this sends 6.
flow:
  - ask: [class4invokeReq, v1988beginReq]
  - A -> B: {query: }
  - B -> A: {abort: {cause: resource_unavailable}, faults: {cause: {length: "02"}}}
  - silence:
  - idle:
