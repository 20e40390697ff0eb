format: 1
name: ydt1307/scp-2.2.3
description: The SCP answers FeatureRequest with MIN/HLRMismatch when the MIN is another network's.
dictionary: ansi41
include: win
case:
  tester: HLR
  under_test: SCP
flow:
  - HLR -> SCP:
      query:
      components:
        - {invoke: FeatureRequest, with: {use: FEATREQ, MobileIdentificationNumber: $win.strangers.foreign_min}}
  - SCP -> HLR: {response: , components: [{error: MIN/HLRMismatch}]}
