format: 1
name: q787/2.1.3.2.1
description: A user's Reject for a duplicate invoke ID ends the node's invocation.
case:
  components_only: true
  not_observed:
    - The user is told of the Reject, as one from the peer's user.
  reading: >-
    The 1997 table calls tag 81 with value 0 an error problem, unrecognized invoke ID. The octets are sent as printed,
    and mean what 1993 says, a duplicate invoke ID.
flow:
  - ask: [class1invokeReq, v1988beginReq]
  - A -> B: {begin: , components: [{invoke: class1SupplierOperation, id: 1}]}
  - B -> A: {continue: , components: [{reject: invoke, problem: 0, id: 1}]}
  - silence:
  - idle: {invoke: 1}
