format: 1
name: ydt1307/scp-7.2.3
description: The SCP answers FacilitySelectedAndAvailable with MIN/HLRMismatch when the MIN is another network's.
dictionary: ansi41
include: win
case:
  tester: SSP
  under_test: SCP
  reading: The sheet does not say what provokes the error; this is what its siblings use.
flow:
  - SSP -> SCP:
      query:
      components:
        - invoke: FacilitySelectedAndAvailable
          with: {use: FAVAIL, MobileIdentificationNumber: $win.strangers.foreign_min}
  - SCP -> SSP: {response: , components: [{error: MIN/HLRMismatch}]}
