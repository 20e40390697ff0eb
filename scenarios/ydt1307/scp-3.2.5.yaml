format: 1
name: ydt1307/scp-3.2.5
description: The SCP answers AnalyzedInformation with UnrecognizedParameterValue when the type of Digits is undefined.
dictionary: ansi41
include: win
case:
  tester: SSP
  under_test: SCP
flow:
  - SSP -> SCP:
      query:
      components: [{invoke: AnalyzedInformation, with: {use: ANLYZD, Digits: {digits: $win.numbers.called, type: 127}}}]
  - SCP -> SSP: {response: , components: [{error: UnrecognizedParameterValue}]}
