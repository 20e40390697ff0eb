format: 1
description: What the CAMEL calls share. They are mobile-originated calls, as in TS 23.078 4.5.2.
variables:
  phase: 2
  calling: {from: "447700900000", to: "447700900499"}
  called: {from: "447700900500", to: "447700900999", order: random}
  imsi: {from: "001010000000000", to: "001010000000499"}
  call_reference: {from: "00000000", to: "99999999"}
  time: "2026-01-31T12:30:00+00:00"
  msc: "447700900001"
  vlr: "447700900003"
  scf: "447700900010"
parts:
  # A subscription names one phase, so a switch that is refused tries no other.
  phases: {try: [2, 3, 4], first: $phase, fall_back: false}

  # Each scenario has a cell of its own, which tells them apart when a feed gives them all one service key.
  initial_dp:
    takes: {cell: }
    is:
      ssf -> scf:
        begin:
          context: {by_version: {2: CAP-v2-gsmSSF-to-gsmSCF-AC, 3: cap3-ssf-scfGenericAC, 4: capssf-scfGenericAC}}
        to: {routed_gt: $scf}
        components:
          - invoke: initialDP
            example:
              serviceKey: $service_key
              callingPartyNumber: $calling
              callingPartysCategory: "0a"
              locationNumber: $msc
              bearerCapability: {bearerCap: "8090a3"}
              eventTypeBCSM: collectedInfo
              iMSI: $imsi
              locationInformation:
                ageOfLocationInformation: 0
                vlr-number: $vlr
                cellGlobalIdOrServiceAreaIdOrLAI: {cellGlobalIdOrServiceAreaIdFixedLength: "00f1100001<cell>"}
              ext-basicServiceCode: {ext-Teleservice: "11"}
              callReferenceNumber: $call_reference
              mscAddress: $msc
              calledPartyBCDNumber: $called
              timeAndTimezone: $time
              # The basic functions of phase 4 alone
              initialDPArgExtension: {by_version: {4: {supportedCamelPhases: "1111", offeredCamel4Functionalities: "000000000000000"}}}

  # The SCP lets the call go on, and either watches it or leaves it.
  instructions:
    takes: {name: , proceed: , charging: [], more_events: []}
    is:
      one_of:
        - - scf -> ssf:
              name: <name>
              await:
                - invoke: requestReportBCSMEvent
                  example:
                    bcsmEvents:
                      - {eventTypeBCSM: oAnswer, monitorMode: notifyAndContinue, legID: {sendingSideID: "02"}}
                      - {eventTypeBCSM: oDisconnect, monitorMode: interrupted, legID: {sendingSideID: "01"}}
                      - {eventTypeBCSM: oDisconnect, monitorMode: interrupted, legID: {sendingSideID: "02"}}
                      - <more_events>
                - <charging>
                - one_of: [<proceed>, {use: other_ways_on}]
        - - scf -> ssf: {end: , await: [{one_of: [continue, {use: other_ways_on}]}]}
          - outcome: unmonitored
  other_ways_on: [connect, {by_version: {3 4: continueWithArgument}}]
  grant:
    takes: {tenths: }
    is:
      invoke: applyCharging
      example:
        aChBillingChargingCharacteristics: {timeDurationCharging: {maxCallPeriodDuration: <tenths>}}
        partyToCharge: {sendingSideID: "01"}

  event:
    takes: {type: , leg: , as: , cause: omit}
    is:
      invoke: eventReportBCSM
      with:
        eventTypeBCSM: <type>
        eventSpecificInformationBCSM: <cause>
        legID: {optional: {receivingSideID: <leg>}}
        miscCallInfo: {optional: {messageType: <as>}}

  # An event that is armed as "interrupted" holds the call until the SCP has answered.
  answer:
    if: not $answer_interrupts
    flow:
      - one_of:
          - - ssf -> scf: {name: answer, await: [{use: event, type: oAnswer, leg: "02", as: notification}]}
          # The call has failed, and no event was armed for that.
          - - ssf -> scf: {end: }
            - outcome: unanswered
    else:
      - ssf -> scf: {name: answer, await: [{use: event, type: oAnswer, leg: "02", as: request}]}
      - scf -> ssf: {await: [{one_of: [continue, {use: other_ways_on}]}]}

  # What the SCP has asked to be told when the call is over (TS 23.078 4.6.1.2 and 4.6.1.4)
  last_reports:
    takes: {tenths: , cause: , is_optional: false, expired: omit}
    is:
      - invoke: applyChargingReport
        if: $charged
        optional: <is_optional>
        example:
          timeDurationChargingResult:
            partyToCharge: {receivingSideID: "01"}
            timeInformation: {timeIfNoTariffSwitch: <tenths>}
            legActive: false
            callLegReleasedAtTcpExpiry: <expired>
      - {use: information, asked: $caller_information_asked, leg: "01", tenths: <tenths>, cause: <cause>}
      - use: information
        asked: $called_information_asked or ($information_asked and not $caller_information_asked)  # The default leg
        leg: "02"
        tenths: <tenths>
        cause: <cause>
  information:
    takes: {asked: , leg: , tenths: , cause: }
    is:
      invoke: callInformationReport
      if: <asked>
      optional: true
      example:
        requestedInformationList:
          - {requestedInformationType: callAttemptElapsedTime, requestedInformationValue: {callAttemptElapsedTimeValue: 0}}
          - {requestedInformationType: callStopTime, requestedInformationValue: {callStopTimeValue: "02621013210300"}}
          - {requestedInformationType: callConnectedElapsedTime, requestedInformationValue: {callConnectedElapsedTimeValue: <tenths>}}
          - {requestedInformationType: releaseCause, requestedInformationValue: {releaseCauseValue: <cause>}}
        legID: {receivingSideID: <leg>}

  # The call is over. `event` is reported as a request if `interrupts`, and else as a notification if `notifies`.
  last_event:
    takes: {name: , event: , leg: , cause: omit, reports: , interrupts: , notifies: }
    is:
      if: <interrupts>
      flow:
        - ssf -> scf:
            name: <name>
            await: [<reports>, {use: event, type: <event>, leg: <leg>, as: request, cause: <cause>}]
        - scf -> ssf:
            end_or_continue:
            await:
              - one_of: [{invoke: releaseCall, example: "8090"}, continue, {use: other_ways_on}]  # Normal clearing
                optional: true
      else:
        - ssf -> scf:
            name: <name>
            end:
            await: [<reports>, {use: event, type: <event>, leg: <leg>, as: notification, cause: <cause>, if: <notifies>}]
  disconnect:
    takes: {tenths: , report_is_optional: false}
    is:
      use: last_event
      name: disconnect
      event: oDisconnect
      leg: "01"
      cause: {optional: {oDisconnectSpecificInfo: {releaseCause: "8090"}}}
      reports: {use: last_reports, tenths: <tenths>, cause: "8090", is_optional: <report_is_optional>}
      interrupts: not $disconnect_notifies
      notifies: 1

  armed:
    takes: {event: , mode: , note: , leg: omit}
    is:
      invoke: requestReportBCSMEvent
      from: scf
      with: {bcsmEvents: [{eventTypeBCSM: <event>, monitorMode: <mode>, legID: <leg>}]}
      note: <note>
  information_request:
    takes: {leg: , note: }
    is:
      invoke: callInformationRequest
      from: scf
      with: {requestedInformationTypeList: {example: [releaseCause]}, legID: <leg>}
      note: <note>

  # InitialDP offers no resource of the switch's own, so an SCP plays its announcements over a temporary connection.
  rules:
    - {use: armed, event: oAnswer, mode: interrupted, note: answer_interrupts}
    - {use: armed, event: oDisconnect, mode: notifyAndContinue, leg: {sendingSideID: "01"}, note: disconnect_notifies}
    - {invoke: applyCharging, from: scf, note: charged}
    - {use: information_request, leg: {sendingSideID: "01"}, note: caller_information_asked}
    - {use: information_request, leg: {sendingSideID: "02"}, note: called_information_asked}
    - {invoke: callInformationRequest, from: scf, note: information_asked}
    - {invoke: activityTest, from: scf, answer: result}
    - {invoke: releaseCall, from: scf, outcome: released}
    - {invoke: requestReportBCSMEvent, from: scf}
    - {invoke: applyCharging, from: scf}
    - {invoke: callInformationRequest, from: scf}
    - {invoke: furnishChargingInformation, from: scf}
    - {invoke: sendChargingInformation, from: scf}
    - {invoke: resetTimer, from: scf}
    - {invoke: callGap, from: scf}
    - {invoke: establishTemporaryConnection, from: scf}
    - {invoke: disconnectForwardConnection, from: scf}
    - {invoke: disconnectForwardConnectionWithArgument, from: scf}
    - {invoke: continue, from: scf}
    - {invoke: cancel, from: scf, with: {allRequests: }, outcome: unmonitored}
    - {invoke: eventReportBCSM, from: ssf, with: {eventTypeBCSM: routeSelectFailure}, outcome: unanswered}
    - {invoke: eventReportBCSM, from: ssf, with: {eventTypeBCSM: oAbandon}, outcome: unanswered}
