format: 1
name: ydt1307/hlr-8.2.2
description: The HLR answers Search with ParameterError when DatabaseKey is badly encoded.
dictionary: ansi41
include: win
case:
  tester: SCP
  under_test: HLR
  reading: Badly encoded is read as a value with no octets.
flow:
  - SCP -> HLR:
      query:
      components: [{invoke: Search, with: {use: SEARCH, item: mscid}, faults: {DatabaseKey: {content: ""}}}]
  - HLR -> SCP: {response: , components: [{error: ParameterError}]}
