format: 1
name: ydt1307/scp-2.2.2
description: The SCP answers FeatureRequest with UnrecognizedESN when the ESN is not the subscriber's.
dictionary: ansi41
include: win
case:
  tester: HLR
  under_test: SCP
  reading: The sheet does not say what provokes the error; this is what its siblings use.
flow:
  - HLR -> SCP:
      query:
      components: [{invoke: FeatureRequest, with: {use: FEATREQ, ElectronicSerialNumber: $win.strangers.wrong_esn}}]
  - SCP -> HLR: {response: , components: [{error: UnrecognizedESN}]}
