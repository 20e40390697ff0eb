format: 1
name: ydt1152/2.1.7.1.1
description: The node proposes an application context in a Query.
tcap: ansi
case:
  reading: >-
    The table lists every element of the dialogue portion, but all are optional in T1.114 and check A asks only for the
    context. Any passes, and a version, if there is one, must offer 1996 or 2000.
flow:
  - ask: [class4invokeReq, v1993beginReq]
  - A -> B: {query: {context: any}}
