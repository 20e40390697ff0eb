format: 1
name: ydt1307/scp-7.2.1
description: The SCP answers FacilitySelectedAndAvailable with UnrecognizedMIN when the MIN is not assigned.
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
          with: {use: FAVAIL, MobileIdentificationNumber: $win.strangers.unassigned_min}
  - SCP -> SSP: {response: , components: [{error: UnrecognizedMIN}]}
