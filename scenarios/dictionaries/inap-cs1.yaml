# No module of this set was at hand: it has the types of set 4, without what came later.
format: 1
name: inap-cs1
description: INAP capability set 1, ITU-T Q.1218 and ETSI ETS 300 374-1.
extends: inap-cs2
only: [initialDP, originationAttemptAuthorized, collectedInformation, analysedInformation, routeSelectFailure,
  oCalledPartyBusy, oNoAnswer, oAnswer, oDisconnect, termAttemptAuthorized, tBusy, tNoAnswer, tAnswer, tDisconnect,
  oMidCall, tMidCall, assistRequestInstructions, establishTemporaryConnection, disconnectForwardConnection,
  connectToResource, connect, holdCallInNetwork, releaseCall, requestReportBCSMEvent, eventReportBCSM,
  requestNotificationChargingEvent, eventNotificationCharging, collectInformation, analyseInformation, selectRoute,
  selectFacility, continue, initiateCallAttempt, resetTimer, furnishChargingInformation, applyCharging,
  applyChargingReport, requestCurrentStatusReport, requestEveryStatusChangeReport, requestFirstStatusMatchReport,
  statusReport, callGap, activateServiceFiltering, serviceFilteringResponse, callInformationReport,
  callInformationRequest, sendChargingInformation, playAnnouncement, promptAndCollectUserInformation,
  specializedResourceReport, cancel, cancelStatusReportRequest, activityTest]
without: [scfReferral, scfTaskRefused, chainingRefused]

contexts:
  cs1-ssp-to-scp: 0.4.0.1.1.1.0.0
  cs1-assist-handoff-ssp-to-scp: 0.4.0.1.1.1.1.0
  cs1-ip-to-scp: 0.4.0.1.1.1.2.0
  cs1-scp-to-ssp: 0.4.0.1.1.1.3.0
  cs1-scp-to-ssp-traffic-management: 0.4.0.1.1.1.4.0
  cs1-scp-to-ssp-service-management: 0.4.0.1.1.1.5.0
  cs1-ssp-to-scp-service-management: 0.4.0.1.1.1.6.0

operations:
  releaseCall: {argument: Cause}

types:
  ApplyChargingArg:
    fields: {sendCalculationToSCPIndication: "[1] boolean optional before=partyToCharge"}
    foreign: [releaseIndication, releaseCause]

  # Only for later sets
  CancelArg: {foreign: [callSegmentToCancel, allRequestsForCallSegment]}
  BearerCapability: {foreign: [broadbandBearerCap]}
  ConnectArg: {foreign: [displayInformation, forwardCallIndicators, genericNumbers, serviceInteractionIndicatorsTwo,
    iNServiceCompatibilityResponse, forwardGVNS, backwardGVNS, chargeNumber, callSegmentID, legToBeCreated,
    sDSSinformation, calledDirectoryNumber, bearerCapability, calledPartySubaddress, connectionIdentifier,
    genericIdentifier, qOSParameter, bISDNParameters, cug-Interlock, cug-OutgoingAccess, ipRelatedInformation]}
  ConnectToResourceArg: {foreign: [serviceInteractionIndicatorsTwo, uSIServiceIndicator, uSIInformation]}
  DpSpecificCriteria: {foreign: [midCallControlInfo, numberOfDigitsTwo]}
  EventReportBCSMArg: {foreign: [componentType, component, componentCorrelationID]}
  EventSpecificInformationBCSM: {foreign: [oTermSeizedSpecificInfo, oSuspend, tSuspend, origAttemptAuthorized,
    oReAnswer, tReAnswer, facilitySelectedAndAvailable, callAccepted, oAbandon, tAbandon, authorizeRouteFailure,
    terminationAttemptAuthorized, originationAttemptDenied, terminationAttemptDenied, oModifyRequestSpecificInfo,
    oModifyResultSpecificInfo, tModifyRequestSpecificInfo, tModifyResultSpecificInfo]}
  InbandInfo: {foreign: [preferredLanguage]}
  InformationToSend: {foreign: [sDSSinformation]}
  InitialDPArg: {foreign: [cause, componentType, component, componentCorrelationID, iSDNAccessRelatedInformation,
    iNServiceCompatibilityIndication, genericNumbers, serviceInteractionIndicatorsTwo, forwardGVNS,
    createdCallSegmentAssociation, uSIServiceIndicator, uSIInformation, carrier, cCSS, vPNIndicator, cNInfo,
    callReference, routeingNumber, callingGeodeticLocation, calledPartySubaddress, connectionIdentifier,
    genericIdentifier, qOSParameter, bISDNParameters, globalCallReference, cug-Index, cug-Interlock, cug-OutgoingAccess,
    ipRelatedInformation]}
  PlayAnnouncementArg: {foreign: [connectedParty]}
  ResetTimerArg: {foreign: [callSegmentID]}
