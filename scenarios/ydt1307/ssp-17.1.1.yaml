format: 1
name: ydt1307/ssp-17.1.1
description: The switch sends the mandatory parameters of TBusy, and accepts a denial.
dictionary: ansi41
include: win
case:
  tester: SCP
  under_test: SSP
  not_observed: The node acts on the result. The wire shows only that it does not reject it.
flow:
  - {use: call_to, event: busy}
  - SSP -> SCP: {query: , components: [{invoke: TBusy, with: {use: TBUSY}}]}
  - SCP -> SSP: {response: , components: [{result: TBusy, with: {use: denied}}]}
  - silence:
