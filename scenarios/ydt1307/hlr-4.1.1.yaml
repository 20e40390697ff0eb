format: 1
name: ydt1307/hlr-4.1.1
description: The HLR accepts WINCapability in RegistrationNotification, and gives a profile with triggers.
dictionary: ansi41
include: win
case:
  tester: SSP
  under_test: HLR
flow:
  - SSP -> HLR:
      query:
      components:
        - invoke: RegistrationNotification
          with:
            use: REGNOT
            TerminalType: {example: $win.switch.TerminalType}
            TransactionCapability: {example: $win.switch.TransactionCapability}
  - HLR -> SSP: {response: , components: [{result: RegistrationNotification, with: {use: profile}}]}
