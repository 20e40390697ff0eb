format: 1
name: ydt1307/ssp-12.1.4
description: The switch accepts the error UnrecognizedMIN to FacilitySelectedAndAvailable.
dictionary: ansi41
include: win
case:
  tester: SCP
  under_test: SSP
  not_observed: The node acts on the error. The wire shows only that it does not reject it.
flow:
  - {use: call_to}
  - SSP -> SCP: {query: , components: [{invoke: FacilitySelectedAndAvailable, with: {use: FAVAIL}}]}
  - SCP -> SSP: {response: , components: [{error: UnrecognizedMIN}]}
  - silence:
