format: 1
name: ydt1307/scp-2.1.1
description: The SCP answers FeatureRequest with ResumePIC and TriggerAddressList.
dictionary: ansi41
include: win
case:
  tester: HLR
  under_test: SCP
flow:
  - HLR -> SCP: {query: , components: [{invoke: FeatureRequest, with: {use: FEATREQ, who: routed}}]}
  - SCP -> HLR:
      response:
      components: [{result: FeatureRequest, with: {use: resumed, FeatureResult: {example: successful}}}]
