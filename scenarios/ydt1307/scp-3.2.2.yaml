format: 1
name: ydt1307/scp-3.2.2
description: The SCP answers AnalyzedInformation with UnrecognizedESN when the ESN is not the subscriber's.
dictionary: ansi41
include: win
case:
  tester: SSP
  under_test: SCP
  reading: The sheet does not say what provokes the error; this is what its siblings use.
flow:
  - SSP -> SCP:
      query:
      components: [{invoke: AnalyzedInformation, with: {use: ANLYZD, ElectronicSerialNumber: $win.strangers.wrong_esn}}]
  - SCP -> SSP: {response: , components: [{error: UnrecognizedESN}]}
