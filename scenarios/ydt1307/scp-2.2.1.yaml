format: 1
name: ydt1307/scp-2.2.1
description: The SCP answers FeatureRequest with UnrecognizedMIN when the MIN is not assigned.
dictionary: ansi41
include: win
case:
  tester: HLR
  under_test: SCP
flow:
  - HLR -> SCP:
      query:
      components:
        - {invoke: FeatureRequest, with: {use: FEATREQ, MobileIdentificationNumber: $win.strangers.unassigned_min}}
  - SCP -> HLR: {response: , components: [{error: UnrecognizedMIN}]}
