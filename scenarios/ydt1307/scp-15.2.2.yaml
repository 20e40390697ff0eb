format: 1
name: ydt1307/scp-15.2.2
description: The SCP answers TNoAnswer with UnrecognizedESN when the ESN is not the subscriber's.
dictionary: ansi41
include: win
case:
  tester: SSP
  under_test: SCP
flow:
  - SSP -> SCP:
      query:
      components: [{invoke: TNoAnswer, with: {use: TNOANS, ElectronicSerialNumber: $win.strangers.wrong_esn}}]
  - SCP -> SSP: {response: , components: [{error: UnrecognizedESN}]}
