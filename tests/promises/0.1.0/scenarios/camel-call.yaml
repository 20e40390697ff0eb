format: 1
name: camel-call
description: A switch asks the SCP how to route a call, and reports its answer and its end (CAMEL phase 2).
dictionary: camel
roles:
  ssf: {ssn: 146}
  scf: {ssn: 146}
variables:
  service_key: 100
  calling: {from: "447700900000", to: "447700900499"}
  called: {from: "447700900500", to: "447700900999"}
  imsi: {from: "001010000000000", to: "001010000000499"}
flow:
  - ssf -> scf:
      begin: {context: CAP-v2-gsmSSF-to-gsmSCF-AC}
      components:
        - invoke: initialDP
          example:
            serviceKey: $service_key
            callingPartyNumber: $calling
            callingPartysCategory: "0a"
            bearerCapability: {bearerCap: "8090a3"}
            eventTypeBCSM: collectedInfo
            iMSI: $imsi
            mscAddress: "447700900001"
            calledPartyBCDNumber: $called
  - scf -> ssf:
      continue:
      components:
        - invoke: requestReportBCSMEvent
          example:
            bcsmEvents:
              - {eventTypeBCSM: oAnswer, monitorMode: notifyAndContinue, legID: {sendingSideID: "02"}}
              - {eventTypeBCSM: oDisconnect, monitorMode: interrupted, legID: {sendingSideID: "01"}}
              - {eventTypeBCSM: oDisconnect, monitorMode: interrupted, legID: {sendingSideID: "02"}}
        - invoke: connect
          example: {destinationRoutingAddress: [$called]}
  - ssf -> scf:
      name: answer
      continue:
      components:
        - invoke: eventReportBCSM
          with:
            eventTypeBCSM: oAnswer
            legID: {example: {receivingSideID: "02"}}
            miscCallInfo: {example: {messageType: notification}}
  - ssf -> scf:
      name: disconnect
      continue:
      components:
        - invoke: eventReportBCSM
          with:
            eventTypeBCSM: oDisconnect
            legID: {example: {receivingSideID: "01"}}
            miscCallInfo: {example: {messageType: request}}
  - scf -> ssf:
      end:
      components:
        - invoke: releaseCall
          example: "8090"
