format: 1
name: ydt1307/hlr-7.2.2
description: The HLR answers Modify with ParameterError when DatabaseKey is badly encoded.
dictionary: ansi41
include: win
case:
  tester: SCP
  under_test: HLR
  reading: Badly encoded is read as a value with no octets. The lists are nested as in scp-9a.1.1.
flow:
  - SCP -> HLR: {query: , components: [{invoke: Modify, with: {use: MODIFY}, faults: {DatabaseKey: {content: ""}}}]}
  - HLR -> SCP: {response: , components: [{error: ParameterError}]}
