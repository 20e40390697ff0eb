format: 1
name: ydt1307/scp-2.2.5
description: The SCP answers FeatureRequest with UnrecognizedParameterValue when the type of Digits is undefined.
dictionary: ansi41
include: win
case:
  tester: HLR
  under_test: SCP
flow:
  - HLR -> SCP:
      query:
      components: [{invoke: FeatureRequest, with: {use: FEATREQ, Digits: {digits: $win.numbers.feature, type: 127}}}]
  - SCP -> HLR: {response: , components: [{error: UnrecognizedParameterValue}]}
