format: 1
name: ydt1307/scp-15.2.3
description: The SCP answers TNoAnswer with MIN/HLRMismatch when the MIN is another network's.
dictionary: ansi41
include: win
case:
  tester: SSP
  under_test: SCP
  reading: The MIN is out of range; the check speaks of Digits, which this operation lacks.
flow:
  - SSP -> SCP:
      query:
      components: [{invoke: TNoAnswer, with: {use: TNOANS, MobileIdentificationNumber: $win.strangers.foreign_min}}]
  - SCP -> SSP: {response: , components: [{error: MIN/HLRMismatch}]}
