format: 1
name: ydt1307/scp-3.1.2
description: The SCP accepts every optional parameter of AnalyzedInformation, and gives a full result.
dictionary: ansi41
include: win
case:
  tester: SSP
  under_test: SCP
  reading: The SCP receives the operation; step 1 has it sending.
flow:
  - SSP -> SCP: {query: , components: [{invoke: AnalyzedInformation, with: {use: ANLYZD_full}}]}
  - SCP -> SSP:
      response:
      components: [{result: AnalyzedInformation, with: {use: anlyzd_full, ActionCode: continue}}]
