format: 1
name: ydt1152/1.2.2.6.1
description: The node discards a package of unknown type that has no transaction ID.
tcap: ansi
case:
  not_observed:
    - The user is not told of the package (check A).
    - The node is left idle (check C), as it shows no ID to probe.
  reading: >-
    The type is the sheet's example, 66, and the whole package is 66 00.
flow:
  - B -> A: {query: , name: unknown, faults: {message: {tag: "66"}, tid: {omit: true}, components: {omit: true}}}
  - silence:
