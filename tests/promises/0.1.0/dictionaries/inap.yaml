# Types also hold optional fields that ITU-T Q.1218 has and Core INAP leaves out.
format: 1
name: inap
description: Core INAP CS-1, ETSI ETS 300 374-1.
subsystems: [12, 106, 241]

contexts:
  cs1-ssp-to-scp: 0.4.0.1.1.1.0.0
  cs1-assist-handoff-ssp-to-scp: 0.4.0.1.1.1.1.0
  cs1-ip-to-scp: 0.4.0.1.1.1.2.0
  cs1-scp-to-ssp: 0.4.0.1.1.1.3.0
  cs1-scp-to-ssp-traffic-management: 0.4.0.1.1.1.4.0
  cs1-scp-to-ssp-service-management: 0.4.0.1.1.1.5.0
  cs1-ssp-to-scp-service-management: 0.4.0.1.1.1.6.0

operations:
  initialDP: {code: 0, argument: InitialDPArg}
  assistRequestInstructions: {code: 16}
  establishTemporaryConnection: {code: 17}
  disconnectForwardConnection: {code: 18}
  connectToResource: {code: 19, argument: ConnectToResourceArg}
  connect: {code: 20, argument: ConnectArg}
  releaseCall: {code: 22, argument: ReleaseCallArg}
  requestReportBCSMEvent: {code: 23, argument: RequestReportBCSMEventArg}
  eventReportBCSM: {code: 24, argument: EventReportBCSMArg}
  requestNotificationChargingEvent: {code: 25}
  eventNotificationCharging: {code: 26}
  collectInformation: {code: 27}
  continue: {code: 31}
  initiateCallAttempt: {code: 32}
  resetTimer: {code: 33, argument: ResetTimerArg}
  furnishChargingInformation: {code: 34, argument: FurnishChargingInformationArg}
  applyCharging: {code: 35, argument: ApplyChargingArg}
  applyChargingReport: {code: 36, argument: ApplyChargingReportArg}
  callGap: {code: 41}
  activateServiceFiltering: {code: 42}
  serviceFilteringResponse: {code: 43}
  callInformationReport: {code: 44}
  callInformationRequest: {code: 45}
  sendChargingInformation: {code: 46}
  playAnnouncement: {code: 47, argument: PlayAnnouncementArg}
  promptAndCollectUserInformation: {code: 48}
  specializedResourceReport: {code: 49}
  cancel: {code: 53}
  activityTest: {code: 55}

errors:
  canceled: {code: 0}
  cancelFailed: {code: 1, parameter: CancelFailedParameter}
  eTCFailed: {code: 3}
  improperCallerResponse: {code: 4}
  missingCustomerRecord: {code: 6}
  missingParameter: {code: 7}
  parameterOutOfRange: {code: 8}
  requestedInfoError: {code: 10, parameter: RequestedInfoErrorParameter}
  systemFailure: {code: 11, parameter: UnavailableNetworkResource}
  taskRefused: {code: 12, parameter: TaskRefusedParameter}
  unavailableResource: {code: 13}
  unexpectedComponentSequence: {code: 14}
  unexpectedDataValue: {code: 15}
  unexpectedParameter: {code: 16}
  unknownLegID: {code: 17}

types:
  InitialDPArg:
    sequence:
      serviceKey: "[0] integer"
      dialledDigits: "[1] called_number optional"
      calledPartyNumber: "[2] called_number optional"
      callingPartyNumber: "[3] calling_number optional"
      callingPartyBusinessGroupID: "[4] octets optional"
      callingPartysCategory: "[5] octets optional"
      callingPartySubaddress: "[6] octets optional"
      cGEncountered: "[7] CGEncountered optional"
      iPSSPCapabilities: "[8] octets optional"
      iPAvailable: "[9] octets optional"
      locationNumber: "[10] calling_number optional"
      miscCallInfo: "[11] MiscCallInfo optional"
      originalCalledPartyID: "[12] called_number optional"
      serviceProfileIdentifier: "[13] octets optional"
      terminalType: "[14] TerminalType optional"
      extensions: "[15] opaque optional"
      triggerType: "[16] TriggerType optional"
      highLayerCompatibility: "[23] octets optional"
      serviceInteractionIndicators: "[24] octets optional"
      additionalCallingPartyNumber: "[25] generic_number optional"
      forwardCallIndicators: "[26] octets optional"
      bearerCapability: "[27] BearerCapability optional"
      eventTypeBCSM: "[28] EventTypeBCSM optional"
      redirectingPartyID: "[29] called_number optional"
      redirectionInformation: "[30] octets optional"
  CGEncountered:
    enumerated: {noCGencountered: 0, manualCGencountered: 1, sCPOverload: 2}
  MiscCallInfo:
    sequence:
      messageType: "[0] MessageType"
      dpAssignment: "[1] DpAssignment optional"
  MessageType:
    enumerated: {request: 0, notification: 1}
  DpAssignment:
    enumerated: {individualBased: 0, groupBased: 1, switchBased: 2}
  TerminalType:
    enumerated: {unknown: 0, dialPulse: 1, dtmf: 2, isdn: 3, isdnNoDtmf: 4, spare: 16}
  TriggerType:
    enumerated:
      featureActivation: 0
      verticalServiceCode: 1
      customizedAccess: 2
      customizedIntercom: 3
      emergencyService: 12
      aFR: 13
      sharedIOTrunk: 14
      offHookDelay: 17
      channelSetupPRI: 18
      tNoAnswer: 25
      tBusy: 26
      oCalledPartyBusy: 27
      oNoAnswer: 29
      originationAttemptAuthorized: 30
      oAnswer: 31
      oDisconnect: 32
      termAttemptAuthorized: 33
      tAnswer: 34
      tDisconnect: 35
  BearerCapability:
    choice:
      bearerCap: "[0] octets"
      tmr: "[1] octets"
  EventTypeBCSM:
    enumerated:
      origAttemptAuthorized: 1
      collectedInfo: 2
      analysedInformation: 3
      routeSelectFailure: 4
      oCalledPartyBusy: 5
      oNoAnswer: 6
      oAnswer: 7
      oMidCall: 8
      oDisconnect: 9
      oAbandon: 10
      termAttemptAuthorized: 12
      tBusy: 13
      tNoAnswer: 14
      tAnswer: 15
      tMidCall: 16
      tDisconnect: 17
      tAbandon: 18
  ConnectArg:
    sequence:
      destinationRoutingAddress: "[0] DestinationRoutingAddress"
      alertingPattern: "[1] octets optional"
      correlationID: "[2] octets optional"
      cutAndPaste: "[3] integer optional"
      forwardingCondition: "[4] ForwardingCondition optional"
      iSDNAccessRelatedInformation: "[5] octets optional"
      originalCalledPartyID: "[6] called_number optional"
      routeList: "[7] RouteList optional"
      scfID: "[8] octets optional"
      travellingClassMark: "[9] octets optional"
      extensions: "[10] opaque optional"
      carrier: "[11] octets optional"
      serviceInteractionIndicators: "[26] octets optional"
      callingPartyNumber: "[27] calling_number optional"
      callingPartysCategory: "[28] octets optional"
      redirectingPartyID: "[29] called_number optional"
      redirectionInformation: "[30] octets optional"
  DestinationRoutingAddress: {sequence_of: called_number}
  ForwardingCondition:
    enumerated: {busy: 0, noanswer: 1, any: 2}
  RouteList: {sequence_of: octets}
  RequestReportBCSMEventArg:
    sequence:
      bcsmEvents: "[0] BCSMEvents"
      bcsmEventCorrelationID: "[1] octets optional"
      extensions: "[2] opaque optional"
  BCSMEvents: {sequence_of: BCSMEvent}
  BCSMEvent:
    sequence:
      eventTypeBCSM: "[0] EventTypeBCSM"
      monitorMode: "[1] MonitorMode"
      legID: "[2] LegID optional"
      dpSpecificCriteria: "[30] DpSpecificCriteria optional"
  MonitorMode:
    enumerated: {interrupted: 0, notifyAndContinue: 1, transparent: 2}
  LegID:
    choice:
      sendingSideID: "[0] octets"
      receivingSideID: "[1] octets"
  DpSpecificCriteria:
    choice:
      numberOfDigits: "[0] integer"
      applicationTimer: "[1] integer"
  EventReportBCSMArg:
    sequence:
      eventTypeBCSM: "[0] EventTypeBCSM"
      bcsmEventCorrelationID: "[1] octets optional"
      eventSpecificInformationBCSM: "[2] EventSpecificInformationBCSM optional"
      legID: "[3] LegID optional"
      miscCallInfo: "[4] MiscCallInfo optional"
      extensions: "[5] opaque optional"
  EventSpecificInformationBCSM:
    choice:
      collectedInfoSpecificInfo: "[0] CollectedInfoSpecificInfo"
      analysedInfoSpecificInfo: "[1] AnalysedInfoSpecificInfo"
      routeSelectFailureSpecificInfo: "[2] RouteSelectFailureSpecificInfo"
      oCalledPartyBusySpecificInfo: "[3] OCalledPartyBusySpecificInfo"
      oNoAnswerSpecificInfo: "[4] opaque"
      oAnswerSpecificInfo: "[5] opaque"
      oMidCallSpecificInfo: "[6] opaque"
      oDisconnectSpecificInfo: "[7] ODisconnectSpecificInfo"
      tBusySpecificInfo: "[8] TBusySpecificInfo"
      tNoAnswerSpecificInfo: "[9] opaque"
      tAnswerSpecificInfo: "[10] opaque"
      tMidCallSpecificInfo: "[11] opaque"
      tDisconnectSpecificInfo: "[12] TDisconnectSpecificInfo"
  CollectedInfoSpecificInfo:
    sequence:
      calledPartynumber: "[0] called_number"
  AnalysedInfoSpecificInfo:
    sequence:
      calledPartynumber: "[0] called_number"
  RouteSelectFailureSpecificInfo:
    sequence:
      failureCause: "[0] octets optional"
  OCalledPartyBusySpecificInfo:
    sequence:
      busyCause: "[0] octets optional"
  ODisconnectSpecificInfo:
    sequence:
      releaseCause: "[0] octets optional"
      connectTime: "[1] integer optional"
  TBusySpecificInfo:
    sequence:
      busyCause: "[0] octets optional"
  TDisconnectSpecificInfo:
    sequence:
      releaseCause: "[0] octets optional"
      connectTime: "[1] integer optional"
  ApplyChargingArg:
    sequence:
      aChBillingChargingCharacteristics: "[0] octets"
      sendCalculationToSCPIndication: "[1] boolean optional"
      partyToCharge: "[2] LegID optional"
      extensions: "[3] opaque optional"
  ResetTimerArg:
    sequence:
      timerID: "[0] TimerID optional"
      timervalue: "[1] integer"
      extensions: "[2] opaque optional"
  TimerID:
    enumerated: {tssf: 0}
  ConnectToResourceArg:
    sequence:
      resourceAddress: ResourceAddress
      extensions: "[4] opaque optional"
      serviceInteractionIndicators: "[30] octets optional"
  ResourceAddress:
    choice:
      ipRoutingAddress: "[0] called_number"
      legID: "[1] LegID"
      none: "[3] null"
  PlayAnnouncementArg:
    sequence:
      informationToSend: "[0] InformationToSend"
      disconnectFromIPForbidden: "[1] boolean optional"
      requestAnnouncementComplete: "[2] boolean optional"
      extensions: "[3] opaque optional"
  InformationToSend:
    choice:
      inbandInfo: "[0] InbandInfo"
      tone: "[1] Tone"
      displayInformation: "[2] text"
  InbandInfo:
    sequence:
      messageID: "[0] MessageID"
      numberOfRepetitions: "[1] integer optional"
      duration: "[2] integer optional"
      interval: "[3] integer optional"
  MessageID:
    choice:
      elementaryMessageID: "[0] integer"
      text: "[1] MessageText"
      elementaryMessageIDs: "[29] ElementaryMessageIDs"
      variableMessage: "[30] VariableMessage"
  MessageText:
    sequence:
      messageContent: "[0] text"
      attributes: "[1] octets optional"
  ElementaryMessageIDs: {sequence_of: integer}
  VariableMessage:
    sequence:
      elementaryMessageID: "[0] integer"
      variableParts: "[1] VariableParts"
  VariableParts: {sequence_of: VariablePart}
  VariablePart:
    choice:
      integer: "[0] integer"
      number: "[1] octets"
      time: "[2] octets"
      date: "[3] octets"
      price: "[4] octets"
  Tone:
    sequence:
      toneID: "[0] integer"
      duration: "[1] integer optional"
  CancelFailedParameter:
    sequence:
      problem: "[0] CancelProblem"
      operation: "[1] integer"
  CancelProblem:
    enumerated: {unknownOperation: 0, tooLate: 1, operationNotCancellable: 2}
  ReleaseCallArg: octets
  # The contents of the charging parameters are specific to each network.
  ApplyChargingReportArg: octets
  FurnishChargingInformationArg: octets
  RequestedInfoErrorParameter:
    enumerated: {unknownRequestedInfo: 1, requestedInfoNotAvailable: 2}
  UnavailableNetworkResource:
    enumerated:
      unavailableResources: 0
      componentFailure: 1
      basicCallProcessingException: 2
      resourceStatusFailure: 3
      endUserFailure: 4
  TaskRefusedParameter:
    enumerated: {generic: 0, unobtainable: 1, congestion: 2}
