format: 1
name: ydt1307/scp-7.1.3
description: The SCP answers FacilitySelectedAndAvailable with a full result.
dictionary: ansi41
include: win
case:
  tester: SSP
  under_test: SCP
flow:
  - SSP -> SCP: {query: , components: [{invoke: FacilitySelectedAndAvailable, with: {use: FAVAIL, who: routed}}]}
  - SCP -> SSP: {response: , components: [{result: FacilitySelectedAndAvailable, with: {use: favail_full}}]}
