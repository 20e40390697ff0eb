format: 1
name: ydt1307/hlr-8.2.3
description: The HLR answers Search with UnrecognizedParameterValue when the type of DatabaseKey is undefined.
dictionary: ansi41
include: win
case:
  tester: SCP
  under_test: HLR
flow:
  - SCP -> HLR: {query: , components: [{invoke: Search, with: {use: SEARCH, key: "0f1252551040", item: mscid}}]}
  - HLR -> SCP: {response: , components: [{error: UnrecognizedParameterValue}]}
