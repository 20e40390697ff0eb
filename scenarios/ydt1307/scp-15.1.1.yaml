format: 1
name: ydt1307/scp-15.1.1
description: The SCP accepts the mandatory parameters of TNoAnswer, and denies the call.
dictionary: ansi41
include: win
case:
  tester: SSP
  under_test: SCP
  reading: Service denied is 10, as in the other sheets; this one prints 1.
flow:
  - SSP -> SCP: {query: , components: [{invoke: TNoAnswer, with: {use: TNOANS}}]}
  - SCP -> SSP: {response: , components: [{result: TNoAnswer, with: {use: denied}}]}
