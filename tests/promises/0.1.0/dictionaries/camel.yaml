# Types hold the fields of all phases. Where phases encode a field differently, they follow phase 2.
format: 1
name: camel
description: CAMEL Application Part, phases 1 to 4, 3GPP TS 29.078.
subsystems: [146]

contexts:
  CAP-v1-gsmSSF-to-gsmSCF-AC: 0.4.0.0.1.0.50.0
  CAP-v2-gsmSSF-to-gsmSCF-AC: 0.4.0.0.1.0.50.1
  CAP-v2-assist-gsmSSF-to-gsmSCF-AC: 0.4.0.0.1.0.51.1
  CAP-v2-gsmSRF-to-gsmSCF-AC: 0.4.0.0.1.0.52.1
  cap3-ssf-scfGenericAC: 0.4.0.0.1.21.3.4
  cap3-ssf-scfAssistHandoffAC: 0.4.0.0.1.21.3.6
  cap3-gsmSRF-gsmSCF-ac: 0.4.0.0.1.20.3.14
  cap3-gprssf-scfAC: 0.4.0.0.1.21.3.50
  cap3-gsmscf-gprsssfAC: 0.4.0.0.1.21.3.51
  cap3-sms-AC: 0.4.0.0.1.21.3.61
  capssf-scfGenericAC: 0.4.0.0.1.23.3.4
  capssf-scfAssistHandoffAC: 0.4.0.0.1.23.3.6
  capscf-ssfGenericAC: 0.4.0.0.1.23.3.8
  gsmSRF-gsmSCF-ac: 0.4.0.0.1.22.3.14
  cap4-sms-AC: 0.4.0.0.1.23.3.61

operations:
  initialDP: {code: 0, argument: InitialDPArg}
  assistRequestInstructions: {code: 16, argument: AssistRequestInstructionsArg}
  establishTemporaryConnection: {code: 17, argument: EstablishTemporaryConnectionArg}
  disconnectForwardConnection: {code: 18}
  connectToResource: {code: 19, argument: ConnectToResourceArg}
  connect: {code: 20, argument: ConnectArg}
  releaseCall: {code: 22, argument: ReleaseCallArg}
  requestReportBCSMEvent: {code: 23, argument: RequestReportBCSMEventArg}
  eventReportBCSM: {code: 24, argument: EventReportBCSMArg}
  collectInformation: {code: 27}
  continue: {code: 31}
  initiateCallAttempt: {code: 32, argument: InitiateCallAttemptArg, result: InitiateCallAttemptRes}
  resetTimer: {code: 33, argument: ResetTimerArg}
  furnishChargingInformation: {code: 34, argument: FurnishChargingInformationArg}
  applyCharging: {code: 35, argument: ApplyChargingArg}
  applyChargingReport: {code: 36, argument: ApplyChargingReportArg}
  callGap: {code: 41}
  callInformationReport: {code: 44, argument: CallInformationReportArg}
  callInformationRequest: {code: 45, argument: CallInformationRequestArg}
  sendChargingInformation: {code: 46}
  playAnnouncement: {code: 47, argument: PlayAnnouncementArg}
  promptAndCollectUserInformation: {code: 48, argument: PromptAndCollectUserInformationArg, result: ReceivedInformationArg}
  specializedResourceReport: {code: 49}
  cancel: {code: 53, argument: CancelArg}
  activityTest: {code: 55}
  initialDPSMS: {code: 60, argument: InitialDPSMSArg}
  furnishChargingInformationSMS: {code: 61}
  connectSMS: {code: 62, argument: ConnectSMSArg}
  requestReportSMSEvent: {code: 63, argument: RequestReportSMSEventArg}
  eventReportSMS: {code: 64, argument: EventReportSMSArg}
  continueSMS: {code: 65}
  releaseSMS: {code: 66, argument: ReleaseSMSArg}
  resetTimerSMS: {code: 67}
  activityTestGPRS: {code: 70}
  applyChargingGPRS: {code: 71}
  applyChargingReportGPRS: {code: 72}
  cancelGPRS: {code: 73}
  connectGPRS: {code: 74}
  continueGPRS: {code: 75}
  entityReleasedGPRS: {code: 76}
  furnishChargingInformationGPRS: {code: 77}
  initialDPGPRS: {code: 78}
  releaseGPRS: {code: 79}
  eventReportGPRS: {code: 80}
  requestReportGPRSEvent: {code: 81}
  resetTimerGPRS: {code: 82}
  sendChargingInformationGPRS: {code: 83}
  disconnectForwardConnectionWithArgument: {code: 86}
  continueWithArgument: {code: 88, argument: ContinueWithArgumentArg}
  disconnectLeg: {code: 90}
  moveLeg: {code: 93}
  splitLeg: {code: 95}
  entityReleased: {code: 96}
  playTone: {code: 97}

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
  unknownPDPID: {code: 50}
  unknownCSID: {code: 51}

types:
  InitialDPArg:
    sequence:
      serviceKey: "[0] integer"
      calledPartyNumber: "[2] called_number optional"
      callingPartyNumber: "[3] calling_number optional"
      callingPartysCategory: "[5] octets optional"
      cGEncountered: "[7] CGEncountered optional"
      iPSSPCapabilities: "[8] octets optional"
      locationNumber: "[10] calling_number optional"
      originalCalledPartyID: "[12] called_number optional"
      extensions: "[15] opaque optional"
      highLayerCompatibility: "[23] octets optional"
      additionalCallingPartyNumber: "[25] generic_number optional"
      bearerCapability: "[27] BearerCapability optional"
      eventTypeBCSM: "[28] EventTypeBCSM optional"
      redirectingPartyID: "[29] called_number optional"
      redirectionInformation: "[30] octets optional"
      cause: "[17] octets optional"
      serviceInteractionIndicatorsTwo: "[32] opaque optional"
      carrier: "[37] octets optional"
      cug-Index: "[45] integer optional"
      cug-Interlock: "[46] octets optional"
      cug-OutgoingAccess: "[47] null optional"
      iMSI: "[50] tbcd optional"
      subscriberState: "[51] SubscriberState optional"
      locationInformation: "[52] LocationInformation optional"
      ext-basicServiceCode: "[53] Ext-BasicServiceCode optional"
      callReferenceNumber: "[54] octets optional"
      mscAddress: "[55] address optional"
      calledPartyBCDNumber: "[56] address optional"
      timeAndTimezone: "[57] octets optional"
      callForwardingSS-Pending: "[58] null optional"
      initialDPArgExtension: "[59] InitialDPArgExtension optional"
  CGEncountered:
    enumerated: {noCGencountered: 0, manualCGencountered: 1, scpOverload: 2}
  BearerCapability:
    choice:
      bearerCap: "[0] octets"
  EventTypeBCSM:
    enumerated:
      collectedInfo: 2
      analyzedInformation: 3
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
      oTermSeized: 19
      callAccepted: 27
      oChangeOfPosition: 50
      tChangeOfPosition: 51
      oServiceChange: 52
      tServiceChange: 53
  SubscriberState:
    choice:
      assumedIdle: "[0] null"
      camelBusy: "[1] null"
      netDetNotReachable: NotReachableReason
      notProvidedFromVLR: "[2] null"
  NotReachableReason:
    enumerated: {msPurged: 0, imsiDetached: 1, restrictedArea: 2, notRegistered: 3}
  LocationInformation:
    sequence:
      ageOfLocationInformation: integer optional
      geographicalInformation: "[0] octets optional"
      vlr-number: "[1] address optional"
      locationNumber: "[2] calling_number optional"
      cellGlobalIdOrServiceAreaIdOrLAI: "[3] CellGlobalIdOrServiceAreaIdOrLAI optional"
      extensionContainer: "[4] opaque optional"
      selectedLSA-Id: "[5] octets optional"
      msc-Number: "[6] address optional"
      geodeticInformation: "[7] octets optional"
      currentLocationRetrieved: "[8] null optional"
      sai-Present: "[9] null optional"
      locationInformationEPS: "[10] opaque optional"
      userCSGInformation: "[11] opaque optional"
  CellGlobalIdOrServiceAreaIdOrLAI:
    choice:
      cellGlobalIdOrServiceAreaIdFixedLength: "[0] octets"
      laiFixedLength: "[1] octets"
  Ext-BasicServiceCode:
    choice:
      ext-BearerService: "[2] octets"
      ext-Teleservice: "[3] octets"
  # Tags 0 and 1 as in phase 2; later phases put gmscAddress on 0 and forwardingDestinationNumber on 1.
  InitialDPArgExtension:
    sequence:
      naCarrierInformation: "[0] opaque optional"
      gmscAddress: "[1] address optional"
      ms-Classmark2: "[2] octets optional"
      iMEI: "[3] tbcd optional"
      supportedCamelPhases: "[4] bits optional"
      offeredCamel4Functionalities: "[5] bits optional"
      bearerCapability2: "[6] BearerCapability optional"
      ext-basicServiceCode2: "[7] Ext-BasicServiceCode optional"
      highLayerCompatibility2: "[8] octets optional"
      lowLayerCompatibility: "[9] octets optional"
      lowLayerCompatibility2: "[10] octets optional"
      enhancedDialledServicesAllowed: "[11] null optional"
      uu-Data: "[12] opaque optional"
      collectInformationAllowed: "[13] null optional"
      releaseCallArgExtensionAllowed: "[14] null optional"
  # Tag 57 as in phase 2; later phases put naOliInfo there.
  ConnectArg:
    sequence:
      destinationRoutingAddress: "[0] DestinationRoutingAddress"
      alertingPattern: "[1] octets optional"
      originalCalledPartyID: "[6] called_number optional"
      extensions: "[10] opaque optional"
      carrier: "[11] octets optional"
      callingPartysCategory: "[28] octets optional"
      redirectingPartyID: "[29] called_number optional"
      redirectionInformation: "[30] octets optional"
      genericNumbers: "[14] GenericNumbers optional"
      serviceInteractionIndicatorsTwo: "[15] opaque optional"
      chargeNumber: "[19] octets optional"
      legToBeConnected: "[21] LegID optional"
      cug-Interlock: "[31] octets optional"
      cug-OutgoingAccess: "[32] null optional"
      suppressionOfAnnouncement: "[55] null optional"
      oCSIApplicable: "[56] null optional"
      na-Info: "[57] opaque optional"
      bor-InterrogationRequested: "[58] null optional"
      suppress-N-CSI: "[59] null optional"
  DestinationRoutingAddress: {sequence_of: called_number}
  GenericNumbers: {set_of: generic_number}
  LegID:
    choice:
      sendingSideID: "[0] octets"
      receivingSideID: "[1] octets"
  RequestReportBCSMEventArg:
    sequence:
      bcsmEvents: "[0] BCSMEvents"
      extensions: "[2] opaque optional"
  BCSMEvents: {sequence_of: BCSMEvent}
  BCSMEvent:
    sequence:
      eventTypeBCSM: "[0] EventTypeBCSM"
      monitorMode: "[1] MonitorMode"
      legID: "[2] LegID optional"
      dpSpecificCriteria: "[30] DpSpecificCriteria optional"
      automaticRearm: "[50] null optional"
  MonitorMode:
    enumerated: {interrupted: 0, notifyAndContinue: 1, transparent: 2}
  DpSpecificCriteria:
    choice:
      applicationTimer: "[1] integer"
      midCallControlInfo: "[2] opaque"
      dpSpecificCriteriaAlt: "[3] opaque"
  EventReportBCSMArg:
    sequence:
      eventTypeBCSM: "[0] EventTypeBCSM"
      eventSpecificInformationBCSM: "[2] EventSpecificInformationBCSM optional"
      legID: "[3] ReceivingSideID optional"
      miscCallInfo: "[4] MiscCallInfo optional"
      extensions: "[5] opaque optional"
  EventSpecificInformationBCSM:
    choice:
      routeSelectFailureSpecificInfo: "[2] RouteSelectFailureSpecificInfo"
      oCalledPartyBusySpecificInfo: "[3] OCalledPartyBusySpecificInfo"
      oNoAnswerSpecificInfo: "[4] opaque"
      oAnswerSpecificInfo: "[5] OAnswerSpecificInfo"
      oMidCallSpecificInfo: "[6] OMidCallSpecificInfo"
      oDisconnectSpecificInfo: "[7] ODisconnectSpecificInfo"
      tBusySpecificInfo: "[8] TBusySpecificInfo"
      tNoAnswerSpecificInfo: "[9] TNoAnswerSpecificInfo"
      tAnswerSpecificInfo: "[10] TAnswerSpecificInfo"
      tMidCallSpecificInfo: "[11] TMidCallSpecificInfo"
      tDisconnectSpecificInfo: "[12] TDisconnectSpecificInfo"
      oTermSeizedSpecificInfo: "[13] OTermSeizedSpecificInfo"
      callAcceptedSpecificInfo: "[20] CallAcceptedSpecificInfo"
      oAbandonSpecificInfo: "[21] OAbandonSpecificInfo"
      oChangeOfPositionSpecificInfo: "[50] OChangeOfPositionSpecificInfo"
      tChangeOfPositionSpecificInfo: "[51] TChangeOfPositionSpecificInfo"
      dpSpecificInfoAlt: "[52] opaque"
  RouteSelectFailureSpecificInfo:
    sequence:
      failureCause: "[0] octets optional"
  OCalledPartyBusySpecificInfo:
    sequence:
      busyCause: "[0] octets optional"
  OAnswerSpecificInfo:
    sequence:
      destinationAddress: "[50] called_number optional"
      or-Call: "[51] null optional"
      forwardedCall: "[52] null optional"
      chargeIndicator: "[53] octets optional"
      ext-basicServiceCode: "[54] Ext-BasicServiceCode optional"
      ext-basicServiceCode2: "[55] Ext-BasicServiceCode optional"
  OMidCallSpecificInfo:
    sequence:
      midCallEvents: "[1] T-omidCallEvents optional"
  T-omidCallEvents:
    choice:
      dTMFDigitsCompleted: "[3] octets"
      dTMFDigitsTimeOut: "[4] octets"
  ODisconnectSpecificInfo:
    sequence:
      releaseCause: "[0] octets optional"
  TBusySpecificInfo:
    sequence:
      busyCause: "[0] octets optional"
      callForwarded: "[50] null optional"
      routeNotPermitted: "[51] null optional"
      forwardingDestinationNumber: "[52] called_number optional"
  TNoAnswerSpecificInfo:
    sequence:
      callForwarded: "[50] null optional"
      forwardingDestinationNumber: "[52] called_number optional"
  TAnswerSpecificInfo:
    sequence:
      destinationAddress: "[50] called_number optional"
      or-Call: "[51] null optional"
      forwardedCall: "[52] null optional"
      chargeIndicator: "[53] octets optional"
      ext-basicServiceCode: "[54] Ext-BasicServiceCode optional"
      ext-basicServiceCode2: "[55] Ext-BasicServiceCode optional"
  TMidCallSpecificInfo:
    sequence:
      midCallEvents: "[1] T-tmidCallEvents optional"
  T-tmidCallEvents:
    choice:
      dTMFDigitsCompleted: "[3] octets"
      dTMFDigitsTimeOut: "[4] octets"
  TDisconnectSpecificInfo:
    sequence:
      releaseCause: "[0] octets optional"
  OTermSeizedSpecificInfo:
    sequence:
      locationInformation: "[50] LocationInformation optional"
  CallAcceptedSpecificInfo:
    sequence:
      locationInformation: "[50] LocationInformation optional"
  OAbandonSpecificInfo:
    sequence:
      routeNotPermitted: "[50] null optional"
  OChangeOfPositionSpecificInfo:
    sequence:
      locationInformation: "[50] LocationInformation optional"
      metDPCriteriaList: "[51] opaque optional"
  TChangeOfPositionSpecificInfo:
    sequence:
      locationInformation: "[50] LocationInformation optional"
      metDPCriteriaList: "[51] opaque optional"
  ReceivingSideID:
    choice:
      receivingSideID: "[1] octets"
  MiscCallInfo:
    sequence:
      messageType: "[0] MessageType"
      dpAssignment: "[1] DpAssignment optional"
  MessageType:
    enumerated: {request: 0, notification: 1}
  DpAssignment:
    enumerated: {individualBased: 0, groupBased: 1, switchBased: 2}
  ApplyChargingArg:
    sequence:
      aChBillingChargingCharacteristics: "[0] containing CAMEL-AChBillingChargingCharacteristics"
      partyToCharge: "[2] SendingSideID optional"
      extensions: "[3] opaque optional"
      aChChargingAddress: "[50] AChChargingAddress optional"
  SendingSideID:
    choice:
      sendingSideID: "[0] octets"
  AChChargingAddress:
    choice:
      legID: "[2] LegID"
      srfConnection: "[50] integer"
  CAMEL-CallResult:
    choice:
      timeDurationChargingResult: "[0] TimeDurationChargingResult"
  TimeDurationChargingResult:
    sequence:
      partyToCharge: "[0] ReceivingSideID"
      timeInformation: "[1] TimeInformation"
      legActive: "[2] boolean optional"
      callLegReleasedAtTcpExpiry: "[3] null optional"
      extensions: "[4] opaque optional"
      aChChargingAddress: "[5] AChChargingAddress optional"
  TimeInformation:
    choice:
      timeIfNoTariffSwitch: "[0] integer"
      timeIfTariffSwitch: "[1] TimeIfTariffSwitch"
  TimeIfTariffSwitch:
    sequence:
      timeSinceTariffSwitch: "[0] integer"
      tariffSwitchInterval: "[1] integer optional"
  ContinueWithArgumentArg:
    sequence:
      alertingPattern: "[1] octets optional"
      extensions: "[6] opaque optional"
      serviceInteractionIndicatorsTwo: "[7] opaque optional"
      callingPartysCategory: "[12] octets optional"
      genericNumbers: "[16] GenericNumbers optional"
      cug-Interlock: "[17] octets optional"
      cug-OutgoingAccess: "[18] null optional"
      chargeNumber: "[50] octets optional"
      carrier: "[52] octets optional"
      suppressionOfAnnouncement: "[55] null optional"
      naOliInfo: "[56] octets optional"
      bor-InterrogationRequested: "[57] null optional"
      suppress-O-CSI: "[58] null optional"
      continueWithArgumentArgExtension: "[59] ContinueWithArgumentArgExtension optional"
  ContinueWithArgumentArgExtension:
    sequence:
      suppress-D-CSI: "[0] null optional"
      suppress-N-CSI: "[1] null optional"
      suppressOutgoingCallBarring: "[2] null optional"
      legOrCallSegment: "[3] LegOrCallSegment optional"
  LegOrCallSegment:
    choice:
      callSegmentID: "[0] integer"
      legID: "[1] LegID"
  CallInformationRequestArg:
    sequence:
      requestedInformationTypeList: "[0] RequestedInformationTypeList"
      extensions: "[2] opaque optional"
      legID: "[3] SendingSideID optional"
  RequestedInformationTypeList: {sequence_of: RequestedInformationType}
  RequestedInformationType:
    enumerated: {callAttemptElapsedTime: 0, callStopTime: 1, callConnectedElapsedTime: 2, releaseCause: 30}
  CallInformationReportArg:
    sequence:
      requestedInformationList: "[0] RequestedInformationList"
      extensions: "[2] opaque optional"
      legID: "[3] ReceivingSideID optional"
  RequestedInformationList: {sequence_of: RequestedInformation}
  RequestedInformation:
    sequence:
      requestedInformationType: "[0] RequestedInformationType"
      requestedInformationValue: "[1] RequestedInformationValue"
  RequestedInformationValue:
    choice:
      callAttemptElapsedTimeValue: "[0] integer"
      callStopTimeValue: "[1] octets"
      callConnectedElapsedTimeValue: "[2] integer"
      releaseCauseValue: "[30] octets"
  ResetTimerArg:
    sequence:
      timerID: "[0] TimerID optional"
      timervalue: "[1] integer"
      extensions: "[2] opaque optional"
      callSegmentID: "[3] integer optional"
  TimerID:
    enumerated: {tssf: 0}
  CancelArg:
    choice:
      invokeID: "[0] integer"
      allRequests: "[1] null"
      callSegmentToCancel: "[2] CallSegmentToCancel"
  CallSegmentToCancel:
    sequence:
      invokeID: "[0] integer optional"
      callSegmentID: "[1] integer optional"
  ConnectToResourceArg:
    sequence:
      resourceAddress: ResourceAddress
      extensions: "[4] opaque optional"
      serviceInteractionIndicatorsTwo: "[7] opaque optional"
      callSegmentID: "[50] integer optional"
  ResourceAddress:
    choice:
      ipRoutingAddress: "[0] called_number"
      none: "[3] null"
  PlayAnnouncementArg:
    sequence:
      informationToSend: "[0] InformationToSend"
      disconnectFromIPForbidden: "[1] boolean optional"
      requestAnnouncementCompleteNotification: "[2] boolean optional"
      extensions: "[3] opaque optional"
      callSegmentID: "[5] integer optional"
      requestAnnouncementStartedNotification: "[51] boolean optional"
  InformationToSend:
    choice:
      inbandInfo: "[0] InbandInfo"
      tone: "[1] Tone"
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
  # Phase 2; later phases assign the tags above 4 differently.
  EstablishTemporaryConnectionArg:
    sequence:
      assistingSSPIPRoutingAddress: "[0] generic_number"
      correlationID: "[1] octets optional"
      scfID: "[3] octets optional"
      extensions: "[4] opaque optional"
      serviceInteractionIndicatorsTwo: "[7] opaque optional"
      na-info: "[50] opaque optional"
  InitiateCallAttemptArg:
    sequence:
      destinationRoutingAddress: "[0] DestinationRoutingAddress"
      extensions: "[4] opaque optional"
      legToBeCreated: "[5] LegID optional"
      newCallSegment: "[6] integer optional"
      callingPartyNumber: "[30] calling_number optional"
      callReferenceNumber: "[51] octets optional"
      gsmSCFAddress: "[52] address optional"
      suppress-T-CSI: "[53] null optional"
  InitiateCallAttemptRes:
    sequence:
      supportedCamelPhases: "[0] bits optional"
      offeredCamel4Functionalities: "[1] bits optional"
      extensions: "[2] opaque optional"
      releaseCallArgExtensionAllowed: "[3] null optional"
  InitialDPSMSArg:
    sequence:
      serviceKey: "[0] integer"
      destinationSubscriberNumber: "[1] address optional"
      callingPartyNumber: "[2] address optional"
      eventTypeSMS: "[3] EventTypeSMS optional"
      iMSI: "[4] tbcd optional"
      locationInformationMSC: "[5] LocationInformation optional"
      locationInformationGPRS: "[6] LocationInformationGPRS optional"
      sMSCAddress: "[7] address optional"
      timeAndTimezone: "[8] octets optional"
      tPShortMessageSpecificInfo: "[9] octets optional"
      tPProtocolIdentifier: "[10] octets optional"
      tPDataCodingScheme: "[11] octets optional"
      tPValidityPeriod: "[12] octets optional"
      extensions: "[13] opaque optional"
      smsReferenceNumber: "[14] octets optional"
      mscAddress: "[15] address optional"
      sgsn-Number: "[16] address optional"
      ms-Classmark2: "[17] octets optional"
      gPRSMSClass: "[18] opaque optional"
      iMEI: "[19] tbcd optional"
      calledPartyNumber: "[20] address optional"
  EventTypeSMS:
    enumerated:
      sms-CollectedInfo: 1
      o-smsFailure: 2
      o-smsSubmission: 3
      sms-DeliveryRequested: 11
      t-smsFailure: 12
      t-smsDelivery: 13
  LocationInformationGPRS:
    sequence:
      cellGlobalIdOrServiceAreaIdOrLAI: "[0] octets optional"
      routeingAreaIdentity: "[1] octets optional"
      geographicalInformation: "[2] octets optional"
      sgsn-Number: "[3] address optional"
      selectedLSAIdentity: "[4] octets optional"
      extensionContainer: "[5] opaque optional"
      sai-Present: "[6] null optional"
      userCSGInformation: "[7] opaque optional"
  ConnectSMSArg:
    sequence:
      callingPartysNumber: "[0] address optional"
      destinationSubscriberNumber: "[1] address optional"
      sMSCAddress: "[2] address optional"
      extensions: "[10] opaque optional"
  CancelFailedParameter:
    sequence:
      problem: "[0] T-par-cancelFailedProblem"
      operation: "[1] integer"
  T-par-cancelFailedProblem:
    enumerated: {unknownOperation: 0, tooLate: 1, operationNotCancellable: 2}
  RequestReportSMSEventArg:
    sequence:
      sMSEvents: "[0] SMSEvents"
      extensions: "[10] opaque optional"
  SMSEvents: {sequence_of: SMSEvent}
  SMSEvent:
    sequence:
      eventTypeSMS: "[0] EventTypeSMS"
      monitorMode: "[1] MonitorMode"
  EventReportSMSArg:
    sequence:
      eventTypeSMS: "[0] EventTypeSMS"
      eventSpecificInformationSMS: "[1] EventSpecificInformationSMS optional"
      miscCallInfo: "[2] MiscCallInfo optional"
      extensions: "[10] opaque optional"
  EventSpecificInformationSMS:
    choice:
      o-smsFailureSpecificInfo: "[0] O-smsFailureSpecificInfo"
      o-smsSubmissionSpecificInfo: "[1] opaque"
      t-smsFailureSpecificInfo: "[2] T-smsFailureSpecificInfo"
      t-smsDeliverySpecificInfo: "[3] opaque"
  O-smsFailureSpecificInfo:
    sequence:
      failureCause: "[0] MO-SMSCause optional"
  MO-SMSCause:
    enumerated:
      systemFailure: 0
      unexpectedDataValue: 1
      facilityNotSupported: 2
      sM-DeliveryFailure: 3
      releaseFromRadioInterface: 4
  T-smsFailureSpecificInfo:
    sequence:
      failureCause: "[0] octets optional"
  AssistRequestInstructionsArg:
    sequence:
      correlationID: "[0] octets"
      iPSSPCapabilities: "[2] octets"
      extensions: "[3] opaque optional"
  PromptAndCollectUserInformationArg:
    sequence:
      collectedInfo: "[0] CollectedInfo"
      disconnectFromIPForbidden: "[1] boolean optional"
      informationToSend: "[2] InformationToSend optional"
      extensions: "[3] opaque optional"
      callSegmentID: "[4] integer optional"
      requestAnnouncementStartedNotification: "[51] boolean optional"
  CollectedInfo:
    choice:
      collectedDigits: "[0] CollectedDigits"
  CollectedDigits:
    sequence:
      minimumNbOfDigits: "[0] integer optional"
      maximumNbOfDigits: "[1] integer"
      endOfReplyDigit: "[2] octets optional"
      cancelDigit: "[3] octets optional"
      startDigit: "[4] octets optional"
      firstDigitTimeOut: "[5] integer optional"
      interDigitTimeOut: "[6] integer optional"
      errorTreatment: "[7] ErrorTreatment optional"
      interruptableAnnInd: "[8] boolean optional"
      voiceInformation: "[9] boolean optional"
      voiceBack: "[10] boolean optional"
  ErrorTreatment:
    enumerated: {stdErrorAndInfo: 0, help: 1, repeatPrompt: 2}
  CAMEL-FCIBillingChargingCharacteristics:
    choice:
      fCIBCCCAMELsequence1: "[0] T-fci-fCIBCCCAMELsequence1"
  T-fci-fCIBCCCAMELsequence1:
    sequence:
      freeFormatData: "[0] octets"
      partyToCharge: "[1] SendingSideID optional"
      appendFreeFormatData: "[2] AppendFreeFormatData optional"
  AppendFreeFormatData:
    enumerated: {overwrite: 0, append: 1}
  FurnishChargingInformationArg: containing CAMEL-FCIBillingChargingCharacteristics
  ApplyChargingReportArg: containing CAMEL-CallResult
  CAMEL-AChBillingChargingCharacteristics:
    choice:
      timeDurationCharging: "[0] TimeDurationCharging"
  # Phase 2; in later phases releaseIfdurationExceeded is a boolean.
  TimeDurationCharging:
    sequence:
      maxCallPeriodDuration: "[0] integer"
      releaseIfdurationExceeded: "[1] ReleaseIfDurationExceeded optional"
      tariffSwitchInterval: "[2] integer optional"
  ReleaseIfDurationExceeded:
    sequence:
      tone: boolean optional
      extensions: "[10] opaque optional"
  ReleaseCallArg: octets
  ReleaseSMSArg: octets
  ReceivedInformationArg:
    choice:
      digitsResponse: "[0] octets"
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
