format: 1
name: ydt1307/ssp-5.1.1
description: The switch sends WINCapability in RegistrationNotification, and accepts a profile with triggers.
dictionary: ansi41
include: win
case:
  tester: HLR
  under_test: SSP
  not_observed: The node acts on the result. The wire shows only that it does not reject it.
flow:
  - event: {at: SSP, powerOn: {MobileIdentificationNumber: $subscribers.barred.min}}
  - SSP -> HLR:
      query:
      components: [{invoke: RegistrationNotification, with: {use: REGNOT, WINCapability: $win.switch.WINCapability}}]
  - HLR -> SSP: {response: , components: [{result: RegistrationNotification, with: {use: profile}}]}
  - silence:
