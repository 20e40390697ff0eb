format: 1
name: ydt1307/scp-3.2.4
description: The SCP answers AnalyzedInformation with ParameterError when Digits is badly encoded.
dictionary: ansi41
include: win
case:
  tester: SSP
  under_test: SCP
  reading: Badly encoded is read as a digit count that the digits fall short of.
flow:
  - SSP -> SCP:
      query:
      components: [{invoke: AnalyzedInformation, with: {use: ANLYZD}, faults: {Digits: {content: "0100210a12"}}}]
  - SCP -> SSP: {response: , components: [{error: ParameterError}]}
