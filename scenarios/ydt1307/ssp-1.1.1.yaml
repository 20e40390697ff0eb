format: 1
name: ydt1307/ssp-1.1.1
description: The switch sends FeatureRequest, and accepts ResumePIC and TriggerAddressList.
dictionary: ansi41
include: win
case:
  tester: HLR
  under_test: SSP
  not_observed: The node acts on the result. The wire shows only that it does not reject it.
flow:
  - {use: dial, number: $win.numbers.feature}
  - SSP -> HLR: {query: , components: [{invoke: FeatureRequest, with: {use: FEATREQ}}]}
  - HLR -> SSP:
      response:
      components: [{result: FeatureRequest, with: {use: resumed, FeatureResult: {example: successful}}}]
  - silence:
