format: 1
name: ydt1307/scp-15.1.2
description: The SCP accepts every optional parameter of TNoAnswer, and denies the call.
dictionary: ansi41
include: win
case:
  tester: SSP
  under_test: SCP
  reading: The MIN is sent once; the sheet lists it and MSID.
flow:
  - SSP -> SCP: {query: , components: [{invoke: TNoAnswer, with: {use: TNOANS_full}}]}
  - SCP -> SSP: {response: , components: [{result: TNoAnswer, with: {use: denied}}]}
