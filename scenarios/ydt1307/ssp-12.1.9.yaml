format: 1
name: ydt1307/ssp-12.1.9
description: The switch accepts the error MissingParameter to FacilitySelectedAndAvailable.
dictionary: ansi41
include: win
case:
  tester: SCP
  under_test: SSP
  not_observed: The node acts on the error. The wire shows only that it does not reject it.
  reading: >-
    Digits is left out: the sheet lists it, but the full list of FacilitySelectedAndAvailable has none.
flow:
  - {use: call_to}
  - SSP -> SCP: {query: , components: [{invoke: FacilitySelectedAndAvailable, with: {use: FAVAIL}}]}
  - SCP -> SSP: {response: , components: [{error: MissingParameter}]}
  - silence:
