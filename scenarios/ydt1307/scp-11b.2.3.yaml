format: 1
name: ydt1307/scp-11b.2.3
description: The SCP answers Search with UnrecognizedParameterValue when the type of DatabaseKey is undefined.
dictionary: ansi41
include: win
case:
  tester: SCP2
  under_test: SCP
  reading: >-
    The sheet does not say what provokes the error; this is what its siblings use. The bad value is key type 0F, as in
    hlr-8.2.3.
flow:
  - SCP2 -> SCP: {query: , components: [{invoke: Search, with: {use: SEARCH, key: "0f1252551040"}}]}
  - SCP -> SCP2: {response: , components: [{error: UnrecognizedParameterValue}]}
