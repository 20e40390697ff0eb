format: 1
name: ydt1307/hlr-1.1.1
description: The HLR answers FeatureRequest with ResumePIC and TriggerAddressList.
dictionary: ansi41
include: win
case:
  tester: SSP
  under_test: HLR
flow:
  - SSP -> HLR: {query: , components: [{invoke: FeatureRequest, with: {use: FEATREQ, who: routed}}]}
  - HLR -> SSP:
      response:
      components:
        - {result: FeatureRequest, with: {use: resumed, FeatureResult: {example: successful}, ResumePIC: continue}}
