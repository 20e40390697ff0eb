format: 1
name: ydt1307/ssp-6.1.1
description: The switch accepts the calling and redirecting party and TriggerAddressList in RoutingRequest.
dictionary: ansi41
include: win
case:
  tester: HLR
  under_test: SSP
  reading: The switch receives RoutingRequest, as in the steps; the purpose has it sending.
flow:
  - HLR -> SSP: {query: , components: [{invoke: RoutingRequest, with: {use: ROUTREQ}}]}
  - SSP -> HLR: {response: , components: [{result: RoutingRequest, with: {use: routreq}}]}
