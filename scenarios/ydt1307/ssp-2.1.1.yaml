format: 1
name: ydt1307/ssp-2.1.1
description: The switch sends TriggerType and WINCapability in LocationRequest, and accepts TriggerAddressList.
dictionary: ansi41
include: win
case:
  tester: HLR
  under_test: SSP
  not_observed: The node acts on the result. The wire shows only that it does not reject it.
flow:
  - {use: call_to, who: forwarded}
  - SSP -> HLR:
      query:
      components: [{invoke: LocationRequest, with: {use: LOCREQ, WINCapability: $win.switch.WINCapability}}]
  - HLR -> SSP:
      response:
      components: [{result: LocationRequest, with: {use: locreq, TriggerAddressList: {use: any_triggers}}}]
  - silence:
