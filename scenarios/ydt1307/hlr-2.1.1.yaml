format: 1
name: ydt1307/hlr-2.1.1
description: The HLR accepts TriggerType and WINCapability in LocationRequest, and gives TriggerAddressList.
dictionary: ansi41
include: win
case:
  tester: SSP
  under_test: HLR
flow:
  - SSP -> HLR: {query: , components: [{invoke: LocationRequest, with: {use: LOCREQ}}]}
  - HLR -> SSP:
      response:
      components: [{result: LocationRequest, with: {use: locreq, TriggerAddressList: {use: any_triggers}}}]
