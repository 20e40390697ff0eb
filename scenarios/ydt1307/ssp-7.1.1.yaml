format: 1
name: ydt1307/ssp-7.1.1
description: The switch locates a mobile in two steps, and sends SenderIdentificationNumber in TransferToNumberRequest.
dictionary: ansi41
include: win
case:
  tester: HLR
  under_test: SSP
  not_observed: The node acts on the last result. The wire shows only that it does not reject it.
  reading: The HLR sends the results of LocationRequest; steps 2 and 4 name the switch.
flow:
  - {use: call_to, who: forwarded}
  - SSP -> HLR: {query: , components: [{invoke: LocationRequest, with: {use: LOCREQ}}]}
  - HLR -> SSP:
      response:
      components: [{result: LocationRequest, with: {use: locreq, TriggerAddressList: {use: location_trigger}}}]
  - SSP -> HLR: {query: , components: [{invoke: LocationRequest, with: {use: LOCREQ, TriggerType: Location}}]}
  - HLR -> SSP:
      response:
      components:
        - result: LocationRequest
          with: {use: locreq, TerminationList: {use: local_termination}, DMH_RedirectionIndicator: cfna}
  - {use: call_to, who: forwarded, event: noAnswer}
  - SSP -> HLR: {query: , components: [{invoke: TransferToNumberRequest, with: {use: TRANUMREQ}}]}
  - HLR -> SSP: {response: , components: [{result: TransferToNumberRequest, with: {use: tranumreq}}]}
  - silence:
