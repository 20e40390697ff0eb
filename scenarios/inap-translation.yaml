format: 1
name: inap-translation
description: A switch asks the SCP to translate a dialled number (INAP CS-1 InitialDP, Connect).
dictionary: inap
roles: {ssf: {ssn: 241}, scf: {ssn: 241}}
variables:
  service_key: 10
  calling: {from: "447700900000", to: "447700900499"}
  called: {from: "447700900500", to: "447700900999", order: random}
  scf: "447700900010"
whenever:
  - {invoke: releaseCall, from: scf, outcome: released}
  - {invoke: activityTest, from: scf, answer: result}
  - {invoke: furnishChargingInformation, from: scf}
  - {invoke: sendChargingInformation, from: scf}
  - {invoke: resetTimer, from: scf}
  - {invoke: callGap, from: scf}
  - {invoke: establishTemporaryConnection, from: scf}
  - {invoke: disconnectForwardConnection, from: scf}
  # The switch ends the dialogue once it has a route, so these draw no report.
  - {invoke: requestReportBCSMEvent, from: scf}
  - {invoke: requestNotificationChargingEvent, from: scf}
  - {invoke: applyCharging, from: scf}
  - {invoke: callInformationRequest, from: scf}
flow:
  - ssf -> scf:
      begin: {context: cs1-ssp-to-scp}
      to: {routed_gt: $scf}
      components:
        - invoke: initialDP
          example:
            serviceKey: $service_key
            calledPartyNumber: $called
            callingPartyNumber: $calling
            callingPartysCategory: "0a"
            bearerCapability: {bearerCap: "8090a3"}
            eventTypeBCSM: analysedInformation
  - scf -> ssf:
      end_or_continue:
      await:
        - one_of:
            - {invoke: connect, example: {destinationRoutingAddress: ["447700900100"], originalCalledPartyID: $called}}
            - continue  # The number needs no translation, as when it has not been ported.
            - selectRoute
            - analyseInformation
