format: 1
name: ydt1307/scp-3.2.3
description: The SCP answers AnalyzedInformation with MIN/HLRMismatch when the MIN is another network's.
dictionary: ansi41
include: win
case:
  tester: SSP
  under_test: SCP
flow:
  - SSP -> SCP:
      query:
      components:
        - {invoke: AnalyzedInformation, with: {use: ANLYZD, MobileIdentificationNumber: $win.strangers.foreign_min}}
  - SCP -> SSP: {response: , components: [{error: MIN/HLRMismatch}]}
