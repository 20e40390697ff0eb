format: 1
name: ydt1307/scp-7.1.1
description: The SCP accepts the mandatory parameters of FacilitySelectedAndAvailable, and denies the call.
dictionary: ansi41
include: win
case:
  tester: SSP
  under_test: SCP
flow:
  - SSP -> SCP: {query: , components: [{invoke: FacilitySelectedAndAvailable, with: {use: FAVAIL}}]}
  - SCP -> SSP: {response: , components: [{result: FacilitySelectedAndAvailable, with: {use: denied}}]}
