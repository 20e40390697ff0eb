format: 1
name: ydt1152/1.2.2.6.2
description: A package of unknown type has only an OTID, and the node may answer with an Abort.
tcap: ansi
case:
  not_observed:
    - If the node aborts, its user is told and it is left idle (check B); it shows no ID to probe.
  reading: >-
    The title calls the ID assigned, which would suit 1.2.2.6.3; the table is followed, in which the node has no
    transaction and so no user to tell. The diagram has the Abort, but the checks apply only if it is sent, so silence
    passes too. The table prints the cause as 0, which is ITU's number where T1.114 has 1; the profile's ansi.causes
    decides.
flow:
  - B -> A: {query: , name: unknown, faults: {message: {tag: "66"}, components: {omit: true}}}
  - one_of:
      - - A -> B: {abort: {cause: unrecognized_package_type}}
      - - silence:
