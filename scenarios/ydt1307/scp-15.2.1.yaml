format: 1
name: ydt1307/scp-15.2.1
description: The SCP answers TNoAnswer with UnrecognizedMIN when the MIN is not assigned.
dictionary: ansi41
include: win
case:
  tester: SSP
  under_test: SCP
flow:
  - SSP -> SCP:
      query:
      components: [{invoke: TNoAnswer, with: {use: TNOANS, MobileIdentificationNumber: $win.strangers.unassigned_min}}]
  - SCP -> SSP: {response: , components: [{error: UnrecognizedMIN}]}
