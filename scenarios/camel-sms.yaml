format: 1
name: camel-sms
description: A switch asks the SCP whether to submit a short message, and reports that it has (CAMEL phases 3 and 4).
dictionary: camel
roles:
  ssf: {ssn: 146}
  scf: {ssn: 146}
variables:
  service_key: 400
  phase: 3
  calling: {from: "447700900000", to: "447700900499"}
  called: {from: "447700900500", to: "447700900999", order: random}
  imsi: {from: "001010000000000", to: "001010000000499"}
  sms_reference: {from: "00000000", to: "99999999"}
  time: "2026-01-31T12:30:00+00:00"
  msc: "447700900001"
  vlr: "447700900003"
  smsc: "447700900005"
  scf: "447700900010"
parts:
  proceed: {one_of: [continueSMS, connectSMS]}
  submitted:
    takes: {as: }
    is: {eventReportSMS: {eventTypeSMS: o-smsSubmission, miscCallInfo: {optional: {messageType: <as>}}}}
whenever:
  - invoke: requestReportSMSEvent
    from: scf
    with: {sMSEvents: [{eventTypeSMS: o-smsSubmission, monitorMode: interrupted}]}
    note: submission_interrupts
  - {invoke: releaseSMS, from: scf, outcome: released}
  - {invoke: requestReportSMSEvent, from: scf}
  - {invoke: furnishChargingInformationSMS, from: scf}
  - {invoke: resetTimerSMS, from: scf}
  - {invoke: eventReportSMS, from: ssf, with: {eventTypeSMS: o-smsFailure}, outcome: not_submitted}
flow:
  - versions:
      try: [3, 4]
      first: $phase
      fall_back: false  # A subscription names one phase.
      flow:
        - ssf -> scf:
            begin: {context: cap<version>-sms-AC}
            to: {routed_gt: $scf}
            components:
              - invoke: initialDPSMS
                example:
                  serviceKey: $service_key
                  destinationSubscriberNumber: $called
                  callingPartyNumber: $calling
                  eventTypeSMS: sms-CollectedInfo
                  iMSI: $imsi
                  locationInformationMSC:
                    vlr-number: $vlr
                    cellGlobalIdOrServiceAreaIdOrLAI: {cellGlobalIdOrServiceAreaIdFixedLength: "00f11000010001"}
                  sMSCAddress: $smsc
                  timeAndTimezone: $time
                  tPShortMessageSpecificInfo: "01"  # SMS-SUBMIT, with no validity period
                  tPProtocolIdentifier: "00"
                  tPDataCodingScheme: "00"
                  smsReferenceNumber: $sms_reference
                  mscAddress: $msc
        - one_of:
            - - scf -> ssf:
                  await:
                    - invoke: requestReportSMSEvent
                      example:
                        sMSEvents:
                          - {eventTypeSMS: o-smsSubmission, monitorMode: notifyAndContinue}
                          - {eventTypeSMS: o-smsFailure, monitorMode: notifyAndContinue}
                    - use: proceed
            - - scf -> ssf: {end: , await: [{use: proceed}]}
              - outcome: unmonitored
        - if: not $submission_interrupts
          flow:
            - ssf -> scf: {name: submitted, end_or_continue: , await: [{use: submitted, as: notification}]}
          else:
            - ssf -> scf: {name: submitted, await: [{use: submitted, as: request}]}
            - scf -> ssf: {end_or_continue: , await: [{one_of: [continueSMS, releaseSMS]}]}
