format: 1
name: ydt1307/scp-2.1.2
description: The SCP answers FeatureRequest with a denial.
dictionary: ansi41
include: win
case:
  tester: HLR
  under_test: SCP
  reading: The sheet lists no FeatureResult, so none is required.
flow:
  - HLR -> SCP: {query: , components: [{invoke: FeatureRequest, with: {use: FEATREQ}}]}
  - SCP -> HLR: {response: , components: [{result: FeatureRequest, with: {use: denied, FeatureResult: {omit: true}}}]}
