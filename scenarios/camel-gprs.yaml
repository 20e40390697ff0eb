format: 1
name: camel-gprs
description: The SCP grants a PDP context its volume, and the SGSN reports what was used (CAMEL phases 3 and 4).
dictionary: camel
roles:
  ssf: {ssn: 146}
  scf: {ssn: 146}
variables:
  service_key: 500
  msisdn: {from: "447700900000", to: "447700900499"}
  imsi: {from: "001010000000000", to: "001010000000499"}
  charging_id: {from: "00000000", to: "99999999"}
  time: "2026-01-31T12:30:00+00:00"
  sgsn: "447700900006"
  scf: "447700900010"
  # These name the session in each of the TCAP dialogues that it takes.
  ssf_reference: {from: 1, to: 999999999}
  scf_reference: {from: 1000000000, to: 1999999999}
parts:
  proceed: {one_of: [{invoke: continueGPRS, example: {}}, connectGPRS]}
  references:
    user_information: {cap-gprs-reference: {destinationReference: $ssf_reference, originationReference: $scf_reference}}
  reopening:
    context: cap3-gprssf-scfAC
    user_information: {cap-gprs-reference: {destinationReference: $scf_reference, originationReference: $ssf_reference}}
  volume:
    invoke: applyChargingReportGPRS
    example: {chargingResult: {transferredVolume: {volumeIfNoTariffSwitch: 1000}}, active: false}
  disconnect:  # Spelt as in the standard's module
    eventReportGPRS: {gPRSEventType: disonnect, miscGPRSInfo: {optional: {messageType: $message_type}}}
  acknowledged:
    scf -> ssf: {name: acknowledged, end_or_continue: , await: [{result: applyChargingReportGPRS}, {result: eventReportGPRS}]}
whenever:
  - invoke: requestReportGPRSEvent
    from: scf
    with: {gPRSEvent: [{gPRSEventType: disonnect, monitorMode: interrupted}]}
    note: disconnect_interrupts
  - {invoke: applyChargingGPRS, from: scf, note: charged}
  - {invoke: releaseGPRS, from: scf, outcome: released}
  - {invoke: activityTestGPRS, from: scf, answer: result}
  - {invoke: requestReportGPRSEvent, from: scf}
  - {invoke: applyChargingGPRS, from: scf}
  - {invoke: furnishChargingInformationGPRS, from: scf}
  - {invoke: sendChargingInformationGPRS, from: scf}
  - {invoke: resetTimerGPRS, from: scf}
  - {invoke: continueGPRS, from: scf}
flow:
  - ssf -> scf:
      begin: {context: cap3-gprssf-scfAC, user_information: {cap-gprs-reference: {originationReference: $ssf_reference}}}
      to: {routed_gt: $scf}
      components:
        - invoke: initialDPGPRS
          example:
            serviceKey: $service_key
            gPRSEventType: pdp-ContextEstablishmentAcknowledgement
            mSISDN: $msisdn
            iMSI: $imsi
            timeAndTimeZone: $time
            endUserAddress: {pDPTypeOrganization: "f1", pDPTypeNumber: "21", pDPAddress: "c0000264"}
            qualityOfService: {negotiated-QoS: {short-QoS-format: "23921f"}}
            accessPointName: {hex: "08696e7465726e6574"}  # internet
            chargingID: $charging_id
            locationInformationGPRS: {routeingAreaIdentity: "00f110000101", sgsn-Number: $sgsn}
            pDPInitiationType: mSInitiated
            gGSNAddress: "04c0000201"
  - one_of:
      - - scf -> ssf:
            name: grant
            continue_or_end: {use: references}
            await:
              - invoke: requestReportGPRSEvent
                example: {gPRSEvent: [{gPRSEventType: disonnect, monitorMode: notifyAndContinue}]}
              - {invoke: applyChargingGPRS, example: {chargingCharacteristics: {maxTransferredVolume: 1000000}}, optional: true}
              - use: proceed
      - - scf -> ssf:
            end: {user_information: {cap-gprs-reference: {destinationReference: $ssf_reference}}}
            await: [{use: proceed}]
        - outcome: unmonitored
  - pause: 100ms  # The grant may follow in a message of its own.
  - set: {message_type: not $disconnect_interrupts}  # 0 is a request, and 1 a notification.
  - one_of:
      # The TCAP dialogue ends while the session goes on, or it stays open.
      - - ssf -> scf: {end: }
        - pause: 1s
        - if: $charged
          flow:
            - ssf -> scf: {name: disconnect, begin: {use: reopening}, to: {routed_gt: $scf}, await: [{use: volume}, {use: disconnect}]}
            - use: acknowledged
          else:
            - ssf -> scf: {name: disconnect, begin: {use: reopening}, to: {routed_gt: $scf}, await: [{use: disconnect}]}
            - scf -> ssf: {name: acknowledged, end_or_continue: , await: [{result: eventReportGPRS}]}
            - outcome: uncharged
      - - ssf -> scf: {name: disconnect, await: [{use: volume}, {use: disconnect}]}
        - use: acknowledged
