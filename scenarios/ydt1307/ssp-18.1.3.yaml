format: 1
name: ydt1307/ssp-18.1.3
description: The switch accepts a full result of TNoAnswer.
dictionary: ansi41
include: win
case:
  tester: SCP
  under_test: SSP
  not_observed: The node acts on the result. The wire shows only that it does not reject it.
  reading: The mandatory parameters are expected although the sheet leaves them out.
flow:
  - {use: call_to, who: grouped, event: noAnswer}
  - SSP -> SCP: {query: , components: [{invoke: TNoAnswer, with: {use: TNOANS_full, RedirectingSubaddress: omit}}]}
  - SCP -> SSP: {response: , components: [{result: TNoAnswer, with: {use: redirected}}]}
  - silence:
