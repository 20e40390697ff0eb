format: 1
name: camel-prepaid
description: The SCP grants a prepaid call its time, and the switch reports the 2 s used (CAMEL phase 2).
dictionary: camel
roles:
  ssf: {ssn: 146}
  scf: {ssn: 146}
variables:
  service_key: 200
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
            locationInformation: {ageOfLocationInformation: 0, vlr-number: "447700900003"}
            ext-basicServiceCode: {ext-Teleservice: "11"}
            mscAddress: "447700900001"
            calledPartyBCDNumber: $called
  # SCPs differ in the order of these operations, and in how many messages they use.
  - one_of:
      - - scf -> ssf:
            name: grant
            continue:
            components:
              - &watch
                invoke: requestReportBCSMEvent
                example:
                  bcsmEvents:
                    - {eventTypeBCSM: oAnswer, monitorMode: notifyAndContinue, legID: {sendingSideID: "02"}}
                    - {eventTypeBCSM: oDisconnect, monitorMode: interrupted, legID: {sendingSideID: "01"}}
                    - {eventTypeBCSM: oDisconnect, monitorMode: interrupted, legID: {sendingSideID: "02"}}
              - &charge
                invoke: applyCharging
                example:
                  aChBillingChargingCharacteristics:
                    timeDurationCharging: {maxCallPeriodDuration: 3000}  # In tenths of a second
                  partyToCharge: {sendingSideID: "01"}
              - &proceed {invoke: continue}
      - - scf -> ssf: {continue: , components: [*charge, *watch, *proceed]}
      - - scf -> ssf: {continue: , components: [*watch, *charge, &connect {invoke: connect}]}
      - - scf -> ssf: {continue: , components: [*charge, *watch, *connect]}
      - - scf -> ssf: {continue: , components: [*watch]}
        - one_of:
            - - scf -> ssf: {continue: , components: [*charge, *proceed]}
            - - scf -> ssf: {continue: , components: [*charge, *connect]}
  - ssf -> scf:
      name: answer
      continue:
      components:
        - invoke: eventReportBCSM
          with:
            eventTypeBCSM: oAnswer
            legID: {example: {receivingSideID: "02"}}
            miscCallInfo: {example: {messageType: notification}}
  # The call's hold time. To change it, save a copy ("tcaptain show camel-prepaid > call.yaml") and write another
  # time or a distribution, such as exponential:90s. The time reported below should follow it.
  - pause: 20ms
  - ssf -> scf:
      name: disconnect
      continue:
      components:
        - invoke: applyChargingReport
          example:
            timeDurationChargingResult:
              partyToCharge: {receivingSideID: "01"}
              timeInformation: {timeIfNoTariffSwitch: 20}  # In tenths of a second
              legActive: false
        - invoke: eventReportBCSM
          with:
            eventTypeBCSM: oDisconnect
            legID: {example: {receivingSideID: "01"}}
            miscCallInfo: {example: {messageType: request}}
  - one_of:
      - - scf -> ssf:
            end:
            components:
              - invoke: releaseCall
                example: "8090"  # Normal clearing
      - - scf -> ssf: {end: , components: [*proceed]}
      - - scf -> ssf: {end: }
