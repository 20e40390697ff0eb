format: 1
name: ydt1307/scp-7.2.5
description: >-
  The SCP answers FacilitySelectedAndAvailable with UnrecognizedParameterValue when TriggerType has a bad value.
dictionary: ansi41
include: win
case:
  tester: SSP
  under_test: SCP
  reading: >-
    The bad value is trigger 200. Digits is left out: the sheet lists it, but the full list of
    FacilitySelectedAndAvailable has none.
flow:
  - SSP -> SCP:
      query:
      components: [{invoke: FacilitySelectedAndAvailable, with: {use: FAVAIL}, faults: {TriggerType: {content: c8}}}]
  - SCP -> SSP: {response: , components: [{error: UnrecognizedParameterValue}]}
