format: 1
name: ydt1307/hlr-6.1.1
description: The HLR accepts SenderIdentificationNumber in TransferToNumberRequest, and gives the number to forward to.
dictionary: ansi41
include: win
case:
  tester: [SSP, VMSC]
  under_test: HLR
  reading: The HLR may ask the serving switch for a route, which the sheet does not show.
flow:
  - SSP -> HLR: {query: , components: [{invoke: LocationRequest, with: {use: LOCREQ}}]}
  - HLR -> SSP:
      response:
      components: [{result: LocationRequest, with: {use: locreq, TriggerAddressList: {use: location_trigger}}}]
  - SSP -> HLR: {query: , components: [{invoke: LocationRequest, with: {use: LOCREQ, TriggerType: Location}}]}
  - optional:
      - HLR -> VMSC:
          query:
          components:
            - invoke: RoutingRequest
              with:
                use: ROUTREQ
                who: forwarded
                CallingPartyName: omit
                CallingPartyNumberDigits1: omit
                CallingPartyNumberDigits2: omit
                RedirectingNumberDigits: omit
                RedirectingPartyName: omit
                TriggerAddressList: omit
      - VMSC -> HLR: {response: , components: [{result: RoutingRequest, with: {use: routreq}}]}
  - HLR -> SSP:
      response:
      components:
        - result: LocationRequest
          with: {use: locreq, TerminationList: {use: local_termination}, DMH_RedirectionIndicator: cfna}
  - SSP -> HLR: {query: , components: [{invoke: TransferToNumberRequest, with: {use: TRANUMREQ}}]}
  - HLR -> SSP: {response: , components: [{result: TransferToNumberRequest, with: {use: tranumreq}}]}
