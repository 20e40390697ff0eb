format: 1
name: ydt1307/ssp-4.1.1
description: The switch sends WINCapability in QualificationRequest, and accepts a profile with triggers.
dictionary: ansi41
include: win
case:
  tester: HLR
  under_test: SSP
  not_observed: The node acts on the result. The wire shows only that it does not reject it.
flow:
  - event: {at: SSP, profileNeeded: {MobileIdentificationNumber: $subscribers.barred.min}}
  - SSP -> HLR:
      query:
      components: [{invoke: QualificationRequest, with: {use: QUALREQ, WINCapability: $win.switch.WINCapability}}]
  - HLR -> SSP: {response: , components: [{result: QualificationRequest, with: {use: profile}}]}
  - silence:
