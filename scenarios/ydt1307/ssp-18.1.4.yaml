format: 1
name: ydt1307/ssp-18.1.4
description: The switch accepts the error UnrecognizedMIN to TNoAnswer.
dictionary: ansi41
include: win
case:
  tester: SCP
  under_test: SSP
  not_observed: The node acts on the error. The wire shows only that it does not reject it.
flow:
  - {use: call_to, event: noAnswer}
  - SSP -> SCP: {query: , components: [{invoke: TNoAnswer, with: {use: TNOANS}}]}
  - SCP -> SSP: {response: , components: [{error: UnrecognizedMIN}]}
  - silence:
