# No module of this phase was at hand: it is phase 4 without what that added. docs/dictionaries.md has the limits.
format: 1
name: camel-v3
description: CAP phase 3, with SMS and GPRS, 3GPP TS 29.078 release 1999.
extends: camel-v4
without: [collectInformation, initiateCallAttempt, disconnectForwardConnectionWithArgument, disconnectLeg, moveLeg,
  splitLeg, entityReleased, playTone, unknownCSID]

contexts:
  cap3-ssf-scfGenericAC: 0.4.0.0.1.21.3.4
  cap3-ssf-scfAssistHandoffAC: 0.4.0.0.1.21.3.6
  cap3-gsmSRF-gsmSCF-ac: 0.4.0.0.1.20.3.14

operations:
  releaseCall: {argument: Cause}
  specializedResourceReport: {argument: "null"}

types:
  CAMEL-AChBillingChargingCharacteristics.timeDurationCharging:
    without: [audibleIndicator]
    fields: {tone: "[3] boolean default=false before=extensions"}

  # Only for phase 4
  ApplyChargingArg: {foreign: [aChChargingAddress]}
  BCSMEvent: {foreign: [automaticRearm]}
  CAMEL-CallResult.timeDurationChargingResult: {foreign: [aChChargingAddress]}
  CancelArg: {foreign: [callSegmentToCancel]}
  ConnectArg: {foreign: [legToBeConnected, bor-InterrogationRequested, suppress-N-CSI]}
  ConnectToResourceArg: {foreign: [callSegmentID]}
  ContinueWithArgumentArg: {foreign: [bor-InterrogationRequested, suppress-O-CSI, continueWithArgumentArgExtension]}
  DpSpecificCriteria: {foreign: [midCallControlInfo, dpSpecificCriteriaAlt]}
  EstablishTemporaryConnectionArg: {foreign: [callSegmentID, originalCalledPartyID, callingPartyNumber]}
  EventSpecificInformationBCSM: {foreign: [oMidCallSpecificInfo, tMidCallSpecificInfo, oTermSeizedSpecificInfo,
    callAcceptedSpecificInfo, oAbandonSpecificInfo, oChangeOfPositionSpecificInfo, tChangeOfPositionSpecificInfo,
    dpSpecificInfoAlt]}
  EventSpecificInformationBCSM.oAnswerSpecificInfo: {foreign: [chargeIndicator, ext-basicServiceCode,
    ext-basicServiceCode2]}
  EventSpecificInformationBCSM.tAnswerSpecificInfo: {foreign: [chargeIndicator, ext-basicServiceCode,
    ext-basicServiceCode2]}
  EventSpecificInformationBCSM.tBusySpecificInfo: {foreign: [forwardingDestinationNumber]}
  EventSpecificInformationBCSM.tNoAnswerSpecificInfo: {foreign: [forwardingDestinationNumber]}
  InitialDPArgExtension: {foreign: [forwardingDestinationNumber, ms-Classmark2, iMEI, supportedCamelPhases,
    offeredCamel4Functionalities, bearerCapability2, ext-basicServiceCode2, highLayerCompatibility2,
    lowLayerCompatibility, lowLayerCompatibility2, enhancedDialledServicesAllowed, uu-Data, collectInformationAllowed,
    releaseCallArgExtensionAllowed]}
  InitialDPSMSArg: {foreign: [ms-Classmark2, gPRSMSClass, iMEI, calledPartyNumber]}
  LocationInformation: {foreign: [locationInformationEPS, userCSGInformation]}
  LocationInformationGPRS: {foreign: [userCSGInformation]}
  PlayAnnouncementArg: {foreign: [callSegmentID, requestAnnouncementStartedNotification]}
  PromptAndCollectUserInformationArg: {foreign: [callSegmentID, requestAnnouncementStartedNotification]}
  ResetTimerArg: {foreign: [callSegmentID]}
