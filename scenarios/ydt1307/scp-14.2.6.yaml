format: 1
name: ydt1307/scp-14.2.6
description: The SCP answers TBusy with MissingParameter when the MIN is missing.
dictionary: ansi41
include: win
case:
  tester: SSP
  under_test: SCP
flow:
  - SSP -> SCP: {query: , components: [{invoke: TBusy, with: {use: TBUSY, MobileIdentificationNumber: omit}}]}
  - SCP -> SSP: {response: , components: [{error: MissingParameter}]}
