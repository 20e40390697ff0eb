# No whole module of this phase was at hand: it is phase 3 without what that added.
format: 1
name: camel-v2
description: CAP phase 2, GSM 09.78 release 1998.
extends: [camel-v3, parts/camel-phase-2]
only: [initialDP, assistRequestInstructions, establishTemporaryConnection, disconnectForwardConnection,
  connectToResource, connect, releaseCall, requestReportBCSMEvent, eventReportBCSM, continue, resetTimer,
  furnishChargingInformation, applyCharging, applyChargingReport, callInformationReport, callInformationRequest,
  sendChargingInformation, playAnnouncement, promptAndCollectUserInformation, specializedResourceReport, cancel,
  activityTest]
without: [unknownPDPID]

contexts:
  CAP-v2-gsmSSF-to-gsmSCF-AC: 0.4.0.0.1.0.50.1
  CAP-v2-assist-gsmSSF-to-gsmSCF-AC: 0.4.0.0.1.0.51.1
  CAP-v2-gsmSRF-to-gsmSCF-AC: 0.4.0.0.1.0.52.1

types:
  # Only for later phases
  CAMEL-CallResult.timeDurationChargingResult: {foreign: [callLegReleasedAtTcpExpiry, extensions]}
  CAMEL-FCIBillingChargingCharacteristics.fCIBCCCAMELsequence1: {foreign: [appendFreeFormatData]}
  ConnectArg: {foreign: [carrier, serviceInteractionIndicatorsTwo, chargeNumber, cug-Interlock, cug-OutgoingAccess]}
  EventSpecificInformationBCSM.oAnswerSpecificInfo: {foreign: [destinationAddress, or-Call, forwardedCall]}
  EventSpecificInformationBCSM.tAnswerSpecificInfo: {foreign: [destinationAddress, or-Call, forwardedCall]}
  EventSpecificInformationBCSM.tBusySpecificInfo: {foreign: [routeNotPermitted]}
  InitialDPArg: {foreign: [cGEncountered, cause, serviceInteractionIndicatorsTwo, carrier, cug-Index, cug-Interlock,
    cug-OutgoingAccess]}
  LocationInformation: {foreign: [selectedLSA-Id, msc-Number, geodeticInformation, currentLocationRetrieved,
    sai-Present]}
  ServiceInteractionIndicatorsTwo: {foreign: [forwardServiceInteractionInd, backwardServiceInteractionInd,
    connectedNumberTreatmentInd, nonCUGCall, holdTreatmentIndicator, cwTreatmentIndicator, ectTreatmentIndicator]}
