format: 1
name: ydt1307/ssp-3.1.1
description: The switch sends the WIN parameters of OriginationRequest, and accepts a denial.
dictionary: ansi41
include: win
case:
  tester: SCP
  under_test: SSP
  not_observed: The node acts on the result. The wire shows only that it does not reject it.
  reading: MSID is read as the MIN.
flow:
  - {use: dial}
  - SSP -> SCP:
      query:
      components: [{invoke: OriginationRequest, with: {use: ORREQ, WINCapability: $win.switch.WINCapability}}]
  - SCP -> SSP: {response: , components: [{result: OriginationRequest, with: {use: denied}}]}
  - silence:
