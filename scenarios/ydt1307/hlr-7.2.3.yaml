format: 1
name: ydt1307/hlr-7.2.3
description: The HLR answers Modify with UnrecognizedParameterValue when Change has a bad value.
dictionary: ansi41
include: win
case:
  tester: SCP
  under_test: HLR
  reading: The lists are nested as in scp-9a.1.1.
flow:
  - SCP -> HLR: {query: , components: [{invoke: Modify, with: {use: MODIFY, change: {hex: "0f"}}}]}
  - HLR -> SCP: {response: , components: [{error: UnrecognizedParameterValue}]}
