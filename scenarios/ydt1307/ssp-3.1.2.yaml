format: 1
name: ydt1307/ssp-3.1.2
description: The switch sends OriginationRequest, and accepts ResumePIC and TriggerAddressList.
dictionary: ansi41
include: win
case:
  tester: SCP
  under_test: SSP
  not_observed: The node acts on the result. The wire shows only that it does not reject it.
flow:
  - {use: dial}
  - SSP -> SCP:
      query:
      components:
        - invoke: OriginationRequest
          with: {use: ORREQ, LocationAreaID: omit, ServingCellID: omit, WINCapability: $win.switch.WINCapability}
  - SCP -> SSP: {response: , components: [{result: OriginationRequest, with: {use: resumed}}]}
  - silence:
