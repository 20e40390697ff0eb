format: 1
name: ydt1307/hlr-5.1.1
description: The HLR sends the calling and redirecting party and TriggerAddressList in RoutingRequest.
dictionary: ansi41
include: win
case:
  tester: [SSP, VMSC]
  under_test: HLR
  reading: The second LocationRequest has the calling and redirecting party added, for the HLR to pass on.
flow:
  - SSP -> HLR: {query: , components: [{invoke: LocationRequest, with: {use: LOCREQ, who: roaming}}]}
  - HLR -> SSP:
      response:
      components:
        - {result: LocationRequest, with: {use: locreq, who: roaming, TriggerAddressList: {use: any_triggers}}}
  - SSP -> HLR:
      query:
      components:
        - invoke: LocationRequest
          with:
            use: LOCREQ
            who: roaming
            TriggerType: Location
            CallingPartyNumberDigits1: $win.details.CallingPartyNumberDigits1
            CallingPartyNumberDigits2: $win.details.CallingPartyNumberDigits2
            RedirectingNumberDigits: $win.details.RedirectingNumberDigits
            RedirectingPartyName: $win.details.RedirectingPartyName
  - HLR -> VMSC: {query: , components: [{invoke: RoutingRequest, with: {use: ROUTREQ}}]}
  - VMSC -> HLR: {response: , components: [{result: RoutingRequest, with: {use: routreq}}]}
  - HLR -> SSP:
      response:
      components:
        - {result: LocationRequest, with: {use: locreq, who: roaming, TerminationList: {use: any_termination}}}
