# Written by tools/generate-dictionaries. Changes belong in the file that extends it.
format: 1
name: standard/inap-cs4
sizes: advice

contexts:
  contexts: 0.0.17.1218.0.8.1.1
  id-ac-ssf-scfGenericAC: 0.0.17.1248.3.4.0
  id-ac-ssf-scfDPSpecificAC: 0.0.17.1248.3.5.0
  id-ac-ssf-scfAssistHandoffAC: 0.0.17.1248.3.6.0
  id-ac-ssf-scfServiceManagementAC: 0.0.17.1248.3.7.0
  id-ac-scf-ssfGenericAC: 0.0.17.1248.3.8.0
  id-ac-scf-ssfDPSpecificAC: 0.0.17.1248.3.9.0
  id-ac-scf-ssfINTrafficManagementAC: 0.0.17.1248.3.10.0
  id-ac-scf-ssfServiceManagementAC: 0.0.17.1248.3.11.0
  id-ac-scf-ssfStatusReportingAC: 0.0.17.1248.3.12.0
  id-ac-scf-ssfTriggerManagementAC: 0.0.17.1248.3.13.0
  id-ac-scf-ssfRouteMonitoringAC: 0.0.17.1248.3.33.0
  id-ac-ssf-scfRouteMonitoringAC: 0.0.17.1248.3.34.0
  id-ac-scf-ssfTrafficManagementAC: 0.0.17.1248.3.35.0
  id-ac-srf-scfAC: 0.0.17.1248.3.14.0
  id-ac-indirectoryAccessAC: 0.0.17.1248.3.1.0
  id-ac-indirectoryAccessWith3seAC: 0.0.17.1248.3.2.0
  id-ac-inExtendedDirectoryAccessAC: 0.0.17.1248.3.3.0
  id-ac-inExtendedDirectoryAccessWith3seAC: 0.0.17.1248.3.27.0
  id-ac-trafficFlowControlAC: 0.0.17.1248.3.28.0
  id-ac-indirectorySystemAC: 0.0.17.1248.3.15.0
  id-ac-inShadowSupplierInitiatedAC: 0.0.17.1248.3.16.0
  id-ac-inShadowConsumerInitiatedAC: 0.0.17.1248.3.17.0
  id-ac-indirectorySystemWith3seAC: 0.0.17.1248.3.18.0
  id-ac-inShadowSupplierInitiatedWith3seAC: 0.0.17.1248.3.19.0
  id-ac-inShadowConsumerInitiatedWith3seAC: 0.0.17.1248.3.20.0
  id-ac-scfc-scfsOperationsAC: 0.0.17.1248.3.21.0
  id-ac-distributedSCFSystemAC: 0.0.17.1248.3.22.0
  id-ac-scfc-scfsOperationsWith3seAC: 0.0.17.1248.3.23.0
  id-ac-distributedSCFSystemWith3seAC: 0.0.17.1248.3.24.0
  id-ac-scfs-scfcOperationsAC: 0.0.17.1248.3.31.0
  id-ac-scfs-scfcOperationsWith3seAC: 0.0.17.1248.3.32.0

operations:
  initialDP: {code: 0, argument: InitialDPArg}
  originationAttemptAuthorized: {code: 1, argument: OriginationAttemptAuthorizedArg}
  collectedInformation: {code: 2, argument: CollectedInformationArg}
  analysedInformation: {code: 3, argument: AnalysedInformationArg}
  routeSelectFailure: {code: 4, argument: RouteSelectFailureArg}
  oCalledPartyBusy: {code: 5, argument: OCalledPartyBusyArg}
  oNoAnswer: {code: 6, argument: ONoAnswerArg}
  oAnswer: {code: 7, argument: OAnswerArg}
  oDisconnect: {code: 8, argument: ODisconnectArg}
  termAttemptAuthorized: {code: 9, argument: TermAttemptAuthorizedArg}
  tBusy: {code: 10, argument: TBusyArg}
  tNoAnswer: {code: 11, argument: TNoAnswerArg}
  tAnswer: {code: 12, argument: TAnswerArg}
  tDisconnect: {code: 13, argument: TDisconnectArg}
  oMidCall: {code: 14, argument: MidCallArg}
  tMidCall: {code: 15, argument: MidCallArg}
  assistRequestInstructions: {code: 16, argument: AssistRequestInstructionsArg}
  establishTemporaryConnection: {code: 17, argument: EstablishTemporaryConnectionArg}
  disconnectForwardConnection: {code: 18}
  connectToResource: {code: 19, argument: ConnectToResourceArg}
  connect: {code: 20, argument: ConnectArg}
  holdCallInNetwork: {code: 21, argument: HoldCallInNetworkArg}
  releaseCall: {code: 22, argument: ReleaseCallArg}
  requestReportBCSMEvent: {code: 23, argument: RequestReportBCSMEventArg}
  eventReportBCSM: {code: 24, argument: EventReportBCSMArg}
  requestNotificationChargingEvent: {code: 25, argument: RequestNotificationChargingEventArg}
  eventNotificationCharging: {code: 26, argument: EventNotificationChargingArg}
  collectInformation: {code: 27, argument: CollectInformationArg}
  analyseInformation: {code: 28, argument: AnalyseInformationArg}
  selectRoute: {code: 29, argument: SelectRouteArg}
  selectFacility: {code: 30, argument: SelectFacilityArg}
  continue: {code: 31}
  initiateCallAttempt: {code: 32, argument: InitiateCallAttemptArg}
  resetTimer: {code: 33, argument: ResetTimerArg}
  furnishChargingInformation: {code: 34, argument: FurnishChargingInformationArg}
  applyCharging: {code: 35, argument: ApplyChargingArg}
  applyChargingReport: {code: 36, argument: ApplyChargingReportArg}
  requestCurrentStatusReport:
    code: 37
    argument: RequestCurrentStatusReportArg
    result: RequestCurrentStatusReportResultArg
  requestEveryStatusChangeReport: {code: 38, argument: RequestEveryStatusChangeReportArg}
  requestFirstStatusMatchReport: {code: 39, argument: RequestFirstStatusMatchReportArg}
  statusReport: {code: 40, argument: StatusReportArg}
  callGap: {code: 41, argument: CallGapArg}
  activateServiceFiltering: {code: 42, argument: ActivateServiceFilteringArg}
  serviceFilteringResponse: {code: 43, argument: ServiceFilteringResponseArg}
  callInformationReport: {code: 44, argument: CallInformationReportArg}
  callInformationRequest: {code: 45, argument: CallInformationRequestArg}
  sendChargingInformation: {code: 46, argument: SendChargingInformationArg}
  playAnnouncement: {code: 47, argument: PlayAnnouncementArg}
  promptAndCollectUserInformation:
    code: 48
    argument: PromptAndCollectUserInformationArg
    result: ReceivedInformationArg
  specializedResourceReport: {code: 49, argument: SpecializedResourceReportArg}
  cancel: {code: 53, argument: CancelArg}
  cancelStatusReportRequest: {code: 54, argument: CancelStatusReportRequestArg}
  activityTest: {code: 55}
  facilitySelectedAndAvailable: {code: 80, argument: FacilitySelectedAndAvailableArg}
  originationAttempt: {code: 81, argument: OriginationAttemptArg}
  terminationAttempt: {code: 82, argument: TerminationAttemptArg}
  oAbandon: {code: 83, argument: OAbandonArg}
  oSuspended: {code: 84, argument: OSuspendedArg}
  tSuspended: {code: 85, argument: TSuspendedArg}
  disconnectForwardConnectionWithArgument: {code: 86, argument: DisconnectForwardConnectionWithArgumentArg}
  authorizeTermination: {code: 87, argument: AuthorizeTerminationArg}
  continueWithArgument: {code: 88, argument: ContinueWithArgumentArg}
  createCallSegmentAssociation:
    code: 89
    argument: CreateCallSegmentAssociationArg
    result: CreateCallSegmentAssociationResultArg
  disconnectLeg: {code: 90, argument: DisconnectLegArg}
  mergeCallSegments: {code: 91, argument: MergeCallSegmentsArg}
  moveCallSegments: {code: 92, argument: MoveCallSegmentsArg}
  moveLeg: {code: 93, argument: MoveLegArg}
  reconnect: {code: 94, argument: ReconnectArg}
  splitLeg: {code: 95, argument: SplitLegArg}
  entityReleased: {code: 96, argument: EntityReleasedArg}
  manageTriggerData: {code: 97, argument: ManageTriggerDataArg, result: ManageTriggerDataResultArg}
  requestReportUTSI: {code: 98, argument: RequestReportUTSIArg}
  sendSTUI: {code: 100, argument: SendSTUIArg}
  reportUTSI: {code: 101, argument: ReportUTSIArg}
  sendFacilityInformation: {code: 102, argument: SendFacilityInformationArg}
  requestReportFacilityEvent: {code: 103, argument: RequestReportFacilityEventArg}
  eventReportFacility: {code: 104, argument: EventReportFacilityArg}
  promptAndReceiveMessage: {code: 107, argument: PromptAndReceiveMessageArg, result: MessageReceivedArg}
  scriptInformation: {code: 108, argument: ScriptInformationArg}
  scriptEvent: {code: 109, argument: ScriptEventArg}
  scriptRun: {code: 110, argument: ScriptRunArg}
  scriptClose: {code: 111, argument: ScriptCloseArg}
  createOrRemoveTriggerData:
    code: 135
    argument: CreateOrRemoveTriggerDataArg
    result: CreateOrRemoveTriggerDataResultArg
  setServiceProfile: {code: 136, argument: SetServiceProfileArg}
  sRFCallGap: {code: 139, argument: SRFCallGapArg}
  callFiltering: {code: 145, argument: CallFilteringArg}
  monitorRouteRequest: {code: 146, argument: MonitorRouteRequestArg}
  monitorRouteReport: {code: 147, argument: MonitorRouteReportArg}

errors:
  canceled: {code: 0}
  cancelFailed: {code: 1, parameter: CancelFailed.parameter}
  eTCFailed: {code: 3}
  improperCallerResponse: {code: 4}
  missingCustomerRecord: {code: 6}
  missingParameter: {code: 7}
  parameterOutOfRange: {code: 8}
  requestedInfoError: {code: 10, parameter: RequestedInfoError.parameter}
  systemFailure: {code: 11, parameter: UnavailableNetworkResource}
  taskRefused: {code: 12, parameter: TaskRefused.parameter}
  unavailableResource: {code: 13}
  unexpectedComponentSequence: {code: 14}
  unexpectedDataValue: {code: 15}
  unexpectedParameter: {code: 16}
  unknownLegID: {code: 17}
  unknownResource: {code: 18}
  scfReferral: {code: 21, parameter: ReferralParameter}
  scfTaskRefused: {code: 22, parameter: ScfTaskRefusedParameter}
  chainingRefused: {code: 23}

types:
  AALParameters: octets
  AChBillingChargingCharacteristics: octets
  AESACalledParty: octets
  AESACallingParty: octets
  ATMCellRate: octets
  AccessCode: LocationNumber
  AccessPointInformation: unknown
  ActionIndicator: {enumerated: {activate: 1, deactivate: 2, retrieve: 3}}
  ActionOnProfile: {enumerated: {activate: 0, deactivate: 1}}
  ActionPerformed:
    enumerated: {activated: 1, deactivated: 2, alreadyActive: 3, alreadyInactive: 4, isActive: 5, isInactive: 6,
      tDPunknown: 7}
  ActivateServiceFilteringArg:
    sequence:
      filteredCallTreatment: "[0] FilteredCallTreatment"
      filteringCharacteristics: "[1] FilteringCharacteristics"
      filteringTimeOut: "[2] FilteringTimeOut"
      filteringCriteria: "[3] FilteringCriteria"
      startTime: "[4] DateAndTime optional"
      extensions: "[5] Extensions optional"
  AdditionalATMCellRate: octets
  AdditionalCallingPartyNumber: generic_number
  AlertingPattern: octets size=3
  AlternativeATMTrafficDescriptor: octets
  AlternativeIdentities: {sequence_of: AlternativeIdentity, size: 1..}
  AlternativeIdentity: {choice: {url: "[0] text size=1..512"}}
  AnalyseInformationArg:
    sequence:
      destinationRoutingAddress: "[0] DestinationRoutingAddress"
      alertingPattern: "[1] AlertingPattern optional"
      iSDNAccessRelatedInformation: "[2] ISDNAccessRelatedInformation optional"
      originalCalledPartyID: "[3] OriginalCalledPartyID optional"
      extensions: "[4] Extensions optional"
      callingPartyNumber: "[5] CallingPartyNumber optional"
      callingPartysCategory: "[6] CallingPartysCategory optional"
      calledPartyNumber: "[7] CalledPartyNumber optional"
      chargeNumber: "[8] ChargeNumber optional"
      travellingClassMark: "[9] TravellingClassMark optional"
      carrier: "[10] Carrier optional"
      serviceInteractionIndicators: "[11] ServiceInteractionIndicators optional"
      iNServiceCompatibilityResponse: "[12] INServiceCompatibilityResponse optional"
      forwardGVNS: "[13] ForwardGVNS optional"
      backwardGVNS: "[14] BackwardGVNS optional"
      serviceInteractionIndicatorsTwo: "[15] ServiceInteractionIndicatorsTwo optional"
      correlationID: "[16] CorrelationID optional"
      scfID: "[17] ScfID optional"
      callSegmentID: "[18] CallSegmentID optional"
      legToBeCreated: "[19] LegID optional"
  AnalysedInformationArg:
    sequence:
      dpSpecificCommonParameters: "[0] DpSpecificCommonParameters"
      dialledDigits: "[1] CalledPartyNumber optional"
      callingPartyBusinessGroupID: "[2] CallingPartyBusinessGroupID optional"
      callingPartySubaddress: "[3] CallingPartySubaddress optional"
      callingFacilityGroup: "[4] FacilityGroup optional"
      callingFacilityGroupMember: "[5] FacilityGroupMember optional"
      originalCalledPartyID: "[6] OriginalCalledPartyID optional"
      prefix: "[7] Digits optional"
      redirectingPartyID: "[8] RedirectingPartyID optional"
      redirectionInformation: "[9] RedirectionInformation optional"
      routeList: "[10] RouteList optional"
      travellingClassMark: "[11] TravellingClassMark optional"
      extensions: "[12] Extensions optional"
      featureCode: "[13] FeatureCode optional"
      accessCode: "[14] AccessCode optional"
      carrier: "[15] Carrier optional"
      componentType: "[16] ComponentType optional"
      component: "[17] Component optional"
      componentCorrelationID: "[18] ComponentCorrelationID optional"
  ApplicationTimer: integer values=0..2047
  ApplyChargingArg:
    sequence:
      aChBillingChargingCharacteristics: "[0] AChBillingChargingCharacteristics"
      partyToCharge: "[2] LegID optional"
      extensions: "[3] Extensions optional"
      releaseIndication: "[4] boolean optional"
      releaseCause: "[5] Cause optional"
  ApplyChargingReportArg: CallResult
  AssistRequestInstructionsArg:
    sequence:
      correlationID: "[0] CorrelationID"
      iPAvailable: "[1] IPAvailable optional"
      iPSSPCapabilities: "[2] IPSSPCapabilities optional"
      extensions: "[3] Extensions optional"
  AssistingSSPIPRoutingAddress: generic_number
  AuthorizeTerminationArg:
    sequence:
      alertingPattern: "[0] AlertingPattern optional"
      callingPartyNumber: "[1] CallingPartyNumber optional"
      destinationNumberRoutingAddress: "[2] CalledPartyNumber optional"
      displayInformation: "[3] DisplayInformation optional"
      iSDNAccessRelatedInformation: "[4] ISDNAccessRelatedInformation optional"
      originalCalledPartyID: "[5] OriginalCalledPartyID optional"
      travellingClassMark: "[6] TravellingClassMark optional"
      extensions: "[7] Extensions optional"
      iNServiceCompatibilityResponse: "[8] INServiceCompatibilityResponse optional"
      forwardGVNS: "[9] ForwardGVNS optional"
      backwardGVNS: "[10] BackwardGVNS optional"
      legID: "[11] LegID optional"
      serviceInteractionIndicatorsTwo: "[12] ServiceInteractionIndicatorsTwo optional"
      scfID: "[13] ScfID optional"
  BCSMEvent:
    sequence:
      eventTypeBCSM: "[0] EventTypeBCSM"
      monitorMode: "[1] MonitorMode"
      legID: "[2] LegID optional"
      dpSpecificCriteria: "[30] DpSpecificCriteria optional"
  BISDNParameters:
    sequence:
      aALParameters: "[0] AALParameters optional"
      additionalATMCellRate: "[1] AdditionalATMCellRate optional"
      aESACalledParty: "[2] AESACalledParty optional"
      aESACallingParty: "[3] AESACallingParty optional"
      alternativeATMTrafficDescriptor: "[4] AlternativeATMTrafficDescriptor optional"
      aTMCellRate: "[5] ATMCellRate optional"
      cDVTDescriptor: "[6] CDVTDescriptor optional"
      cumulativeTransitDelay: "[7] CumulativeTransitDelay optional"
      endToEndTransitDelay: "[8] EndToEndTransitDelay optional"
      minAcceptableATMTrafficDescriptor: "[9] MinAcceptableATMTrafficDescriptor optional"
  BackwardGVNS: octets
  BackwardServiceInteractionInd:
    sequence:
      conferenceTreatmentIndicator: "[1] octets size=1 optional"
      callCompletionTreatmentIndicator: "[2] octets size=1 optional"
      holdTreatmentIndicator: "[3] octets size=1 optional"
      ectTreatmentIndicator: "[4] octets size=1 optional"
  BasicGapCriteria:
    choice:
      calledAddressValue: "[0] generic_number"
      gapOnService: "[2] GapOnService"
      gapAllInTraffic: "[3] null"
      calledAddressAndService: "[29] BasicGapCriteria.calledAddressAndService"
      callingAddressAndService: "[30] BasicGapCriteria.callingAddressAndService"
  BasicGapCriteria.calledAddressAndService:
    sequence: {calledAddressValue: "[0] generic_number", serviceKey: "[1] ServiceKey"}
  BasicGapCriteria.callingAddressAndService:
    sequence:
      callingAddressValue: "[0] generic_number"
      serviceKey: "[1] ServiceKey"
      locationNumber: "[2] LocationNumber optional"
  BearerCapability:
    choice: {bearerCap: "[0] bearer_capability size=2..", tmr: "[1] octets size=1", broadbandBearerCap: "[2] octets"}
  BothwayThroughConnectionInd: {enumerated: {bothwayPathRequired: 0, bothwayPathNotRequired: 1}}
  CCSS: boolean
  CDVTDescriptor: octets
  CGEncountered: {enumerated: {noCGencountered: 0, manualCGencountered: 1, sCPOverload: 2}}
  CNInfo: octets size=1..
  CSAID: integer values=1..
  CUG-Index: text size=1..4
  CUG-Interlock: octets size=4
  CallFilteringArg:
    sequence:
      destinationIndex: "[0] DestinationIndex"
      gapIndicators: "[1] GapIndicators"
      registratorIdentifier: "[2] RegistratorIdentifier optional"
      extensions: "[3] Extensions optional"
  CallGapArg:
    sequence:
      gapCriteria: "[0] GapCriteria"
      gapIndicators: "[1] GapIndicators"
      controlType: "[2] ControlType optional"
      gapTreatment: "[3] GapTreatment optional"
      extensions: "[4] Extensions optional"
  CallInformationReportArg:
    sequence:
      requestedInformationList: "[0] RequestedInformationList"
      correlationID: "[1] CorrelationID optional"
      extensions: "[2] Extensions optional"
      legID: "[3] LegID optional"
      lastEventIndicator: "[4] boolean optional default=false"
  CallInformationRequestArg:
    sequence:
      requestedInformationTypeList: "[0] RequestedInformationTypeList"
      correlationID: "[1] CorrelationID optional"
      extensions: "[2] Extensions optional"
      legID: "[3] LegID optional"
  CallProcessingOperation:
    enumerated: {aLERTing: 1, sETUP: 5, cONNect: 7, dISConnect: 69, rELease: 77, rELeaseCOMPlete: 90, fACility: 98}
  CallReference: octets size=1..
  CallResult: octets
  CallSegmentID: integer values=1..
  CalledDirectoryNumber: octets
  CalledPartyBusinessGroupID: octets
  CalledPartyNumber: called_number
  CalledPartySubaddress: octets
  CallingGeodeticLocation: octets
  CallingPartyBusinessGroupID: octets
  CallingPartyNumber: calling_number
  CallingPartySubaddress: octets
  CallingPartysCategory: category size=1
  CancelArg:
    choice:
      invokeID: "[0] InvokeID"
      allRequests: "[1] null"
      callSegmentToCancel: "[2] CancelArg.callSegmentToCancel"
      allRequestsForCallSegment: "[3] CallSegmentID"
  CancelArg.callSegmentToCancel: {sequence: {invokeID: "[0] InvokeID", callSegmentID: "[1] CallSegmentID"}}
  CancelFailed.parameter: {sequence: {problem: "[0] CancelFailed.parameter.problem", operation: "[1] InvokeID"}}
  CancelFailed.parameter.problem: {enumerated: {unknownOperation: 0, tooLate: 1, operationNotCancellable: 2}}
  CancelStatusReportRequestArg:
    sequence: {resourceID: "[0] ResourceID optional", extensions: "[1] Extensions optional"}
  Carrier: octets
  Cause: cause
  ChargeNumber: LocationNumber
  ChargingEvent:
    sequence: {eventTypeCharging: "[0] EventTypeCharging", monitorMode: "[1] MonitorMode", legID: "[2] LegID optional"}
  Code: {choice: {local: integer, global: oid}}
  CollectInformationArg:
    sequence:
      alertingPattern: "[0] AlertingPattern optional"
      numberingPlan: "[1] NumberingPlan optional"
      originalCalledPartyID: "[2] OriginalCalledPartyID optional"
      travellingClassMark: "[3] TravellingClassMark optional"
      extensions: "[4] Extensions optional"
      callingPartyNumber: "[5] CallingPartyNumber optional"
      dialledDigits: "[6] CalledPartyNumber optional"
      serviceInteractionIndicators: "[7] ServiceInteractionIndicators optional"
      iNServiceCompatibilityResponse: "[8] INServiceCompatibilityResponse optional"
      forwardGVNS: "[9] ForwardGVNS optional"
      backwardGVNS: "[10] BackwardGVNS optional"
      serviceInteractionIndicatorsTwo: "[11] ServiceInteractionIndicatorsTwo optional"
      callSegmentID: "[12] CallSegmentID optional"
      legToBeCreated: "[13] LegID optional"
  CollectedDigits:
    sequence:
      minimumNbOfDigits: "[0] integer values=1..127 optional default=1"
      maximumNbOfDigits: "[1] integer values=1..127"
      endOfReplyDigit: "[2] octets size=1..2 optional"
      cancelDigit: "[3] octets size=1..2 optional"
      startDigit: "[4] octets size=1..2 optional"
      firstDigitTimeOut: "[5] integer values=1..127 optional"
      interDigitTimeOut: "[6] integer values=1..127 optional"
      errorTreatment: "[7] ErrorTreatment optional default=reportErrorToScf"
      interruptableAnnInd: "[8] boolean optional default=true"
      voiceInformation: "[9] boolean optional default=false"
      voiceBack: "[10] boolean optional default=false"
      detectModem: "[11] boolean optional default=false"
  CollectedInfo:
    choice: {collectedDigits: "[0] CollectedDigits", iA5Information: "[1] boolean", detectModem: "[2] boolean"}
  CollectedInformationArg:
    sequence:
      dpSpecificCommonParameters: "[0] DpSpecificCommonParameters"
      dialledDigits: "[1] CalledPartyNumber optional"
      callingPartyBusinessGroupID: "[2] CallingPartyBusinessGroupID optional"
      callingPartySubaddress: "[3] CallingPartySubaddress optional"
      callingFacilityGroup: "[4] FacilityGroup optional"
      callingFacilityGroupMember: "[5] FacilityGroupMember optional"
      originalCalledPartyID: "[6] OriginalCalledPartyID optional"
      prefix: "[7] Digits optional"
      redirectingPartyID: "[8] RedirectingPartyID optional"
      redirectionInformation: "[9] RedirectionInformation optional"
      travellingClassMark: "[10] TravellingClassMark optional"
      extensions: "[11] Extensions optional"
      featureCode: "[12] FeatureCode optional"
      accessCode: "[13] AccessCode optional"
      carrier: "[14] Carrier optional"
      componentType: "[15] ComponentType optional"
      component: "[16] Component optional"
      componentCorrelationID: "[17] ComponentCorrelationID optional"
  Component: {choice: {componentInfo: "[0] octets size=1..118", relayedComponent: "[1] EMBEDDED"}}
  ComponentCorrelationID: integer
  ComponentType: {enumerated: {any: 0, invoke: 1, rResult: 2, rError: 3, rReject: 4}}
  CompoundCriteria: {sequence: {basicGapCriteria: "[0] BasicGapCriteria", scfID: "[1] ScfID optional"}}
  ConnectArg:
    sequence:
      destinationRoutingAddress: "[0] DestinationRoutingAddress"
      alertingPattern: "[1] AlertingPattern optional"
      correlationID: "[2] CorrelationID optional"
      cutAndPaste: "[3] CutAndPaste optional"
      forwardingCondition: "[4] ForwardingCondition optional"
      iSDNAccessRelatedInformation: "[5] ISDNAccessRelatedInformation optional"
      originalCalledPartyID: "[6] OriginalCalledPartyID optional"
      routeList: "[7] RouteList optional"
      scfID: "[8] ScfID optional"
      travellingClassMark: "[9] TravellingClassMark optional"
      extensions: "[10] Extensions optional"
      carrier: "[11] Carrier optional"
      serviceInteractionIndicators: "[26] ServiceInteractionIndicators optional"
      callingPartyNumber: "[27] CallingPartyNumber optional"
      callingPartysCategory: "[28] CallingPartysCategory optional"
      redirectingPartyID: "[29] RedirectingPartyID optional"
      redirectionInformation: "[30] RedirectionInformation optional"
      displayInformation: "[12] DisplayInformation optional"
      forwardCallIndicators: "[13] ForwardCallIndicators optional"
      genericNumbers: "[14] GenericNumbers optional"
      serviceInteractionIndicatorsTwo: "[15] ServiceInteractionIndicatorsTwo optional"
      iNServiceCompatibilityResponse: "[16] INServiceCompatibilityResponse optional"
      forwardGVNS: "[17] ForwardGVNS optional"
      backwardGVNS: "[18] BackwardGVNS optional"
      chargeNumber: "[19] ChargeNumber optional"
      callSegmentID: "[20] CallSegmentID optional"
      legToBeCreated: "[21] LegID optional"
      sDSSinformation: "[22] SDSSinformation optional"
      calledDirectoryNumber: "[23] CalledDirectoryNumber optional"
      bearerCapability: "[24] BearerCapability optional"
      calledPartySubaddress: "[60] CalledPartySubaddress optional"
      connectionIdentifier: "[61] ConnectionIdentifier optional"
      genericIdentifier: "[62] GenericIdentifier optional"
      qOSParameter: "[63] QoSParameter optional"
      bISDNParameters: "[64] BISDNParameters optional"
      cug-Interlock: "[31] CUG-Interlock optional"
      cug-OutgoingAccess: "[32] null optional"
      ipRelatedInformation: "[33] IPRelatedInformation optional"
  ConnectToResourceArg:
    sequence:
      resourceAddress: ConnectToResourceArg.resourceAddress
      extensions: "[4] Extensions optional"
      serviceInteractionIndicators: "[30] ServiceInteractionIndicators optional"
      serviceInteractionIndicatorsTwo: "[7] ServiceInteractionIndicatorsTwo optional"
      uSIServiceIndicator: "[35] USIServiceIndicator optional"
      uSIInformation: "[36] USIInformation optional"
  ConnectToResourceArg.resourceAddress:
    choice:
      ipRoutingAddress: "[0] IPRoutingAddress"
      legID: "[1] LegID"
      ipAddressAndLegID: "[2] ConnectToResourceArg.resourceAddress.ipAddressAndLegID"
      none: "[3] null"
      callSegmentID: "[5] CallSegmentID"
      ipAddressAndCallSegment: "[6] ConnectToResourceArg.resourceAddress.ipAddressAndCallSegment"
  ConnectToResourceArg.resourceAddress.ipAddressAndCallSegment:
    sequence: {ipRoutingAddress: "[0] IPRoutingAddress", callSegmentID: "[1] CallSegmentID"}
  ConnectToResourceArg.resourceAddress.ipAddressAndLegID:
    sequence: {ipRoutingAddress: "[0] IPRoutingAddress", legID: "[1] LegID"}
  ConnectedNumberTreatmentInd:
    enumerated: {noINImpact: 0, presentationRestricted: 1, presentCalledINNumber: 2, presentCalledINNumberRestricted: 3}
  ConnectionIdentifier: octets
  ContinueWithArgumentArg:
    sequence:
      legorCSID: ContinueWithArgumentArg.legorCSID
      alertingPattern: "[1] AlertingPattern optional"
      genericName: "[2] GenericName optional"
      iNServiceCompatibilityResponse: "[3] INServiceCompatibilityResponse optional"
      forwardGVNS: "[4] ForwardGVNS optional"
      backwardGVNS: "[5] BackwardGVNS optional"
      extensions: "[6] Extensions optional"
      serviceInteractionIndicatorsTwo: "[7] ServiceInteractionIndicatorsTwo optional"
      sDSSinformation: "[8] SDSSinformation optional"
      connectionIdentifier: "[60] ConnectionIdentifier optional"
      iSDNAccessRelatedInformation: "[19] ISDNAccessRelatedInformation optional"
      originalCalledPartyID: "[10] OriginalCalledPartyID optional"
      callingPartyNumber: "[11] CallingPartyNumber optional"
      callingPartysCategory: "[12] CallingPartysCategory optional"
      redirectingPartyID: "[13] RedirectingPartyID optional"
      redirectionInformation: "[14] RedirectionInformation optional"
      forwardCallIndicators: "[15] ForwardCallIndicators optional"
      genericNumbers: "[16] GenericNumbers optional"
      cug-Interlock: "[17] CUG-Interlock optional"
      cug-OutgoingAccess: "[18] null optional"
      ipRelationInformation: "[20] IPRelatedInformation optional"
  ContinueWithArgumentArg.legorCSID: {choice: {legID: "[0] LegID", csID: "[9] CallSegmentID"}}
  ControlType: {enumerated: {sCPOverloaded: 0, manuallyInitiated: 1, destinationOverload: 2}}
  CorrelationID: Digits
  CounterAndValue: {sequence: {counterID: "[0] CounterID", counterValue: "[1] Integer4"}}
  CounterID: integer values=0..9
  CountersValue: {sequence_of: CounterAndValue}
  CreateCallSegmentAssociationArg: {sequence: {extensions: "[0] Extensions optional"}}
  CreateCallSegmentAssociationResultArg:
    sequence: {newCallSegmentAssociation: "[0] CSAID", extensions: "[1] Extensions optional"}
  CreateOrRemoveIndicator: {enumerated: {create: 0, remove: 1}}
  CreateOrRemoveTriggerDataArg:
    sequence:
      createOrRemove: "[0] CreateOrRemoveIndicator optional default=create"
      dPName: "[1] EventTypeBCSM optional"
      triggerDPType: "[2] TriggerDPType optional default=tdp-r"
      serviceKey: "[3] ServiceKey optional"
      profile: "[4] ProfileIdentifier optional"
      triggerData: "[5] TriggerData optional"
      defaultFaultHandling: "[6] DefaultFaultHandling optional"
      tDPIdentifier: "[7] TDPIdentifier optional"
      extensions: "[30] Extensions optional"
  CreateOrRemoveTriggerDataResultArg:
    sequence:
      triggerStatus: "[0] TriggerStatus"
      tDPIdentifier: "[1] TDPIdentifier"
      registratorIdentifier: "[2] RegistratorIdentifier optional"
      extensions: "[30] Extensions optional"
  CriticalityType: {enumerated: {ignore: 0, abort: 1}}
  CumulativeTransitDelay: octets
  CutAndPaste: integer values=0..2
  DateAndTime: short_date_time size=6
  DefaultFaultHandling: {sequence: {action: "[0] DefaultFaultHandling.action", treatment: "[1] GapTreatment optional"}}
  DefaultFaultHandling.action: {enumerated: {resumeCallProcessing: 0, releaseCall: 1}}
  DestinationIndex: octets
  DestinationRoutingAddress: {sequence_of: CalledPartyNumber, size: 1..}
  Digits: octets
  DisconnectForwardConnectionWithArgumentArg:
    sequence:
      partyToDisconnect: DisconnectForwardConnectionWithArgumentArg.partyToDisconnect
      extensions: "[2] Extensions optional"
      uSIServiceIndicator: "[3] USIServiceIndicator optional"
      uSIInformation: "[4] USIInformation optional"
  DisconnectForwardConnectionWithArgumentArg.partyToDisconnect:
    choice: {legID: "[0] LegID", callSegmentID: "[1] CallSegmentID"}
  DisconnectLegArg:
    sequence: {legToBeReleased: "[0] LegID", releaseCause: "[1] Cause optional", extensions: "[2] Extensions optional"}
  DisplayInformation: text
  DpSpecificCommonParameters:
    sequence:
      serviceAddressInformation: "[0] ServiceAddressInformation"
      bearerCapability: "[1] BearerCapability optional"
      calledPartyNumber: "[2] CalledPartyNumber optional"
      callingPartyNumber: "[3] CallingPartyNumber optional"
      callingPartysCategory: "[4] CallingPartysCategory optional"
      iPSSPCapabilities: "[5] IPSSPCapabilities optional"
      iPAvailable: "[6] IPAvailable optional"
      iSDNAccessRelatedInformation: "[7] ISDNAccessRelatedInformation optional"
      cGEncountered: "[8] CGEncountered optional"
      locationNumber: "[9] LocationNumber optional"
      serviceProfileIdentifier: "[10] ServiceProfileIdentifier optional"
      terminalType: "[11] TerminalType optional"
      extensions: "[12] Extensions optional"
      chargeNumber: "[13] ChargeNumber optional"
      servingAreaID: "[14] ServingAreaID optional"
      serviceInteractionIndicators: "[15] ServiceInteractionIndicators optional"
      iNServiceCompatibilityIndication: "[16] INServiceCompatibilityIndication optional"
      serviceInteractionIndicatorsTwo: "[17] ServiceInteractionIndicatorsTwo optional"
      uSIServiceIndicator: "[18] USIServiceIndicator optional"
      uSIInformation: "[19] USIInformation optional"
      forwardGVNS: "[20] ForwardGVNS optional"
      createdCallSegmentAssociation: "[21] CSAID optional"
      ipRelatedInformation: "[22] IPRelatedInformation optional"
  DpSpecificCriteria:
    choice:
      numberOfDigits: "[0] NumberOfDigits"
      applicationTimer: "[1] ApplicationTimer"
      midCallControlInfo: "[2] MidCallControlInfo"
      numberOfDigitsTwo: "[3] DpSpecificCriteria.numberOfDigitsTwo"
  DpSpecificCriteria.numberOfDigitsTwo:
    sequence: {requestedNumberOfDigits: "[0] NumberOfDigits", minNumberOfDigits: "[1] NumberOfDigits optional"}
  Duration: integer values=-2..86400
  EMBEDDED: {tag: UNIVERSAL 11, type: opaque}
  ElementaryMessageID: Integer4
  EndToEndTransitDelay: octets
  EntityReleasedArg:
    choice: {cSFailure: "[0] EntityReleasedArg.cSFailure", bCSMFailure: "[1] EntityReleasedArg.bCSMFailure"}
  EntityReleasedArg.bCSMFailure:
    sequence: {legID: "[0] LegID", reason: "[1] Reason optional", cause: "[2] Cause optional"}
  EntityReleasedArg.cSFailure:
    sequence: {callSegmentID: "[0] CallSegmentID", reason: "[1] Reason optional", cause: "[2] Cause optional"}
  Entry: {choice: {agreements: "[0] oid", networkSpecific: "[1] Integer4"}}
  ErrorTreatment: {enumerated: {reportErrorToScf: 0, help: 1, repeatPrompt: 2}}
  EstablishTemporaryConnectionArg:
    sequence:
      assistingSSPIPRoutingAddress: "[0] AssistingSSPIPRoutingAddress"
      correlationID: "[1] CorrelationID optional"
      partyToConnect: EstablishTemporaryConnectionArg.partyToConnect optional
      scfID: "[3] ScfID optional"
      extensions: "[4] Extensions optional"
      carrier: "[5] Carrier optional"
      serviceInteractionIndicators: "[30] ServiceInteractionIndicators optional"
      serviceInteractionIndicatorsTwo: "[6] ServiceInteractionIndicatorsTwo optional"
  EstablishTemporaryConnectionArg.partyToConnect: {choice: {legID: "[2] LegID", callSegmentID: "[7] CallSegmentID"}}
  EventNotificationChargingArg:
    sequence:
      eventTypeCharging: "[0] EventTypeCharging"
      eventSpecificInformationCharging: "[1] EventSpecificInformationCharging optional"
      legID: "[2] LegID optional"
      extensions: "[3] Extensions optional"
      monitorMode: "[30] MonitorMode optional default=notifyAndContinue"
  EventReportBCSMArg:
    sequence:
      eventTypeBCSM: "[0] EventTypeBCSM"
      bcsmEventCorrelationID: "[1] CorrelationID optional"
      eventSpecificInformationBCSM: "[2] EventSpecificInformationBCSM optional"
      legID: "[3] LegID optional"
      miscCallInfo: "[4] MiscCallInfo optional"
      extensions: "[5] Extensions optional"
      componentType: "[6] ComponentType optional"
      component: "[7] Component optional"
      componentCorrelationID: "[8] ComponentCorrelationID optional"
  EventReportFacilityArg:
    sequence:
      componentType: "[0] ComponentType optional"
      component: "[1] Component optional"
      legID: "[2] LegID optional"
      componentCorrelationID: "[3] ComponentCorrelationID optional"
      extensions: "[4] Extensions optional"
  EventSpecificInformationBCSM:
    choice:
      collectedInfoSpecificInfo: "[0] EventSpecificInformationBCSM.collectedInfoSpecificInfo"
      analysedInfoSpecificInfo: "[1] EventSpecificInformationBCSM.analysedInfoSpecificInfo"
      routeSelectFailureSpecificInfo: "[2] EventSpecificInformationBCSM.routeSelectFailureSpecificInfo"
      oCalledPartyBusySpecificInfo: "[3] EventSpecificInformationBCSM.oCalledPartyBusySpecificInfo"
      oNoAnswerSpecificInfo: "[4] EventSpecificInformationBCSM.oNoAnswerSpecificInfo"
      oAnswerSpecificInfo: "[5] EventSpecificInformationBCSM.oAnswerSpecificInfo"
      oMidCallSpecificInfo: "[6] EventSpecificInformationBCSM.oMidCallSpecificInfo"
      oDisconnectSpecificInfo: "[7] EventSpecificInformationBCSM.oDisconnectSpecificInfo"
      tBusySpecificInfo: "[8] EventSpecificInformationBCSM.tBusySpecificInfo"
      tNoAnswerSpecificInfo: "[9] EventSpecificInformationBCSM.tNoAnswerSpecificInfo"
      tAnswerSpecificInfo: "[10] EventSpecificInformationBCSM.tAnswerSpecificInfo"
      tMidCallSpecificInfo: "[11] EventSpecificInformationBCSM.tMidCallSpecificInfo"
      tDisconnectSpecificInfo: "[12] EventSpecificInformationBCSM.tDisconnectSpecificInfo"
      oTermSeizedSpecificInfo: "[13] EventSpecificInformationBCSM.oTermSeizedSpecificInfo"
      oSuspend: "[14] EventSpecificInformationBCSM.oSuspend"
      tSuspend: "[15] EventSpecificInformationBCSM.tSuspend"
      origAttemptAuthorized: "[16] EventSpecificInformationBCSM.origAttemptAuthorized"
      oReAnswer: "[17] EventSpecificInformationBCSM.oReAnswer"
      tReAnswer: "[18] EventSpecificInformationBCSM.tReAnswer"
      facilitySelectedAndAvailable: "[19] EventSpecificInformationBCSM.facilitySelectedAndAvailable"
      callAccepted: "[20] EventSpecificInformationBCSM.callAccepted"
      oAbandon: "[21] EventSpecificInformationBCSM.oAbandon"
      tAbandon: "[22] EventSpecificInformationBCSM.tAbandon"
      authorizeRouteFailure: "[23] EventSpecificInformationBCSM.authorizeRouteFailure"
      terminationAttemptAuthorized: "[24] EventSpecificInformationBCSM.terminationAttemptAuthorized"
      originationAttemptDenied: "[25] EventSpecificInformationBCSM.originationAttemptDenied"
      terminationAttemptDenied: "[26] EventSpecificInformationBCSM.terminationAttemptDenied"
      oModifyRequestSpecificInfo: "[40] EventSpecificInformationBCSM.oModifyRequestSpecificInfo"
      oModifyResultSpecificInfo: "[41] EventSpecificInformationBCSM.oModifyResultSpecificInfo"
      tModifyRequestSpecificInfo: "[42] EventSpecificInformationBCSM.tModifyRequestSpecificInfo"
      tModifyResultSpecificInfo: "[43] EventSpecificInformationBCSM.tModifyResultSpecificInfo"
  EventSpecificInformationBCSM.analysedInfoSpecificInfo: {sequence: {calledPartynumber: "[0] CalledPartyNumber"}}
  EventSpecificInformationBCSM.authorizeRouteFailure: {sequence: {authoriseRouteFailureCause: "[0] Cause optional"}}
  EventSpecificInformationBCSM.callAccepted: {sequence: {}}
  EventSpecificInformationBCSM.collectedInfoSpecificInfo: {sequence: {calledPartynumber: "[0] CalledPartyNumber"}}
  EventSpecificInformationBCSM.facilitySelectedAndAvailable: {sequence: {}}
  EventSpecificInformationBCSM.oAbandon: {sequence: {abandonCause: "[0] Cause optional"}}
  EventSpecificInformationBCSM.oAnswerSpecificInfo: {sequence: {backwardGVNS: "[0] BackwardGVNS optional"}}
  EventSpecificInformationBCSM.oCalledPartyBusySpecificInfo: {sequence: {busyCause: "[0] Cause optional"}}
  EventSpecificInformationBCSM.oDisconnectSpecificInfo:
    sequence: {releaseCause: "[0] Cause optional", connectTime: "[1] Integer4 optional"}
  EventSpecificInformationBCSM.oMidCallSpecificInfo:
    sequence: {connectTime: "[0] Integer4 optional", oMidCallInfo: "[1] MidCallInfo optional"}
  EventSpecificInformationBCSM.oModifyRequestSpecificInfo:
    sequence: {aTMCellRate: "[0] ATMCellRate optional", additionalATMCellRate: "[1] AdditionalATMCellRate optional"}
  EventSpecificInformationBCSM.oModifyResultSpecificInfo:
    sequence:
      modifyResultType: "[0] ModifyResultType optional default=modifyAcknowledge"
      aTMCellRate: "[1] ATMCellRate optional"
      additionalATMCellRate: "[2] AdditionalATMCellRate optional"
  EventSpecificInformationBCSM.oNoAnswerSpecificInfo: {sequence: {cause: "[0] Cause optional"}}
  EventSpecificInformationBCSM.oReAnswer: {sequence: {}}
  EventSpecificInformationBCSM.oSuspend: {sequence: {}}
  EventSpecificInformationBCSM.oTermSeizedSpecificInfo: {sequence: {}}
  EventSpecificInformationBCSM.origAttemptAuthorized: {sequence: {}}
  EventSpecificInformationBCSM.originationAttemptDenied: {sequence: {originationDeniedCause: "[0] Cause optional"}}
  EventSpecificInformationBCSM.routeSelectFailureSpecificInfo: {sequence: {failureCause: "[0] Cause optional"}}
  EventSpecificInformationBCSM.tAbandon: {sequence: {abandonCause: "[0] Cause optional"}}
  EventSpecificInformationBCSM.tAnswerSpecificInfo: {sequence: {}}
  EventSpecificInformationBCSM.tBusySpecificInfo: {sequence: {busyCause: "[0] Cause optional"}}
  EventSpecificInformationBCSM.tDisconnectSpecificInfo:
    sequence: {releaseCause: "[0] Cause optional", connectTime: "[1] Integer4 optional"}
  EventSpecificInformationBCSM.tMidCallSpecificInfo:
    sequence: {connectTime: "[0] Integer4 optional", tMidCallInfo: "[1] MidCallInfo optional"}
  EventSpecificInformationBCSM.tModifyRequestSpecificInfo:
    sequence: {aTMCellRate: "[0] ATMCellRate optional", additionalATMCellRate: "[1] AdditionalATMCellRate optional"}
  EventSpecificInformationBCSM.tModifyResultSpecificInfo:
    sequence:
      modifyResultType: "[0] ModifyResultType optional default=modifyAcknowledge"
      aTMCellRate: "[1] ATMCellRate optional"
      additionalATMCellRate: "[2] AdditionalATMCellRate optional"
  EventSpecificInformationBCSM.tNoAnswerSpecificInfo: {sequence: {cause: "[0] Cause optional"}}
  EventSpecificInformationBCSM.tReAnswer: {sequence: {}}
  EventSpecificInformationBCSM.tSuspend: {sequence: {}}
  EventSpecificInformationBCSM.terminationAttemptAuthorized: {sequence: {}}
  EventSpecificInformationBCSM.terminationAttemptDenied: {sequence: {terminationDeniedCause: "[0] Cause optional"}}
  EventSpecificInformationCharging: octets
  EventTypeBCSM:
    enumerated: {origAttemptAuthorized: 1, collectedInfo: 2, analysedInformation: 3, routeSelectFailure: 4,
      oCalledPartyBusy: 5, oNoAnswer: 6, oAnswer: 7, oMidCall: 8, oDisconnect: 9, oAbandon: 10,
      termAttemptAuthorized: 12, tBusy: 13, tNoAnswer: 14, tAnswer: 15, tMidCall: 16, tDisconnect: 17, tAbandon: 18,
      oTermSeized: 19, oSuspend: 20, tSuspend: 21, origAttempt: 22, termAttempt: 23, oReAnswer: 24, tReAnswer: 25,
      facilitySelectedAndAvailable: 26, callAccepted: 27, authorizeRouteFailure: 28, originationAttemptDenied: 29,
      terminationAttemptDenied: 30, oModifyRequest: 100, oModifyResult: 101, tModifyRequest: 102, tModifyResult: 103}
  EventTypeCharging: octets
  ExtensionField:
    sequence:
      type: Code
      criticality: CriticalityType optional default=ignore
      value: {type: "[1] any", by: type, cases: {1: "null"}}
  Extensions: {sequence_of: ExtensionField, size: 1..}
  FCIBillingChargingCharacteristics: octets
  FacilityGroup:
    choice:
      trunkGroupID: "[0] integer"
      privateFacilityID: "[1] integer"
      huntGroup: "[2] octets"
      routeIndex: "[3] octets"
  FacilityGroupMember: integer
  FacilitySelectedAndAvailableArg:
    sequence:
      dpSpecificCommonParameters: "[0] DpSpecificCommonParameters"
      calledPartyBusinessGroupID: "[1] CalledPartyBusinessGroupID optional"
      calledPartySubaddress: "[2] CalledPartySubaddress optional"
      callingPartyBusinessGroupID: "[3] CallingPartyBusinessGroupID optional"
      callingPartyNumber: "[4] CallingPartyNumber optional"
      originalCalledPartyID: "[5] OriginalCalledPartyID optional"
      redirectingPartyID: "[6] RedirectingPartyID optional"
      redirectionInformation: "[7] RedirectionInformation optional"
      routeList: "[8] RouteList optional"
      travellingClassMark: "[9] TravellingClassMark optional"
      extensions: "[10] Extensions optional"
      componentType: "[11] ComponentType optional"
      component: "[12] Component optional"
      componentCorrelationID: "[13] ComponentCorrelationID optional"
  FeatureCode: LocationNumber
  FeatureRequestIndicator: {enumerated: {hold: 0, retrieve: 1, featureActivation: 2, spare1: 3, sparen: 127}}
  FilteredCallTreatment:
    sequence:
      sFBillingChargingCharacteristics: "[0] SFBillingChargingCharacteristics"
      informationToSend: "[1] InformationToSend optional"
      maximumNumberOfCounters: "[2] MaximumNumberOfCounters optional"
      releaseCause: "[3] Cause optional"
  FilteringCharacteristics: {choice: {interval: "[0] integer values=-1..32000", numberOfCalls: "[1] Integer4"}}
  FilteringCriteria:
    choice:
      dialledNumber: "[0] generic_number"
      callingLineID: "[1] generic_number"
      serviceKey: "[2] ServiceKey"
      addressAndService: "[30] FilteringCriteria.addressAndService"
  FilteringCriteria.addressAndService:
    sequence:
      calledAddressValue: "[0] generic_number"
      serviceKey: "[1] ServiceKey"
      callingAddressValue: "[2] generic_number optional"
      locationNumber: "[3] LocationNumber optional"
  FilteringTimeOut: {choice: {duration: "[0] Duration", stopTime: "[1] DateAndTime"}}
  ForwardCallIndicators: forward_call_indicators size=2
  ForwardGVNS: octets
  ForwardServiceInteractionInd:
    sequence:
      conferenceTreatmentIndicator: "[1] octets size=1 optional"
      callDiversionTreatmentIndicator: "[2] octets size=1 optional"
      callOfferingTreatmentIndicator: "[3] octets size=1 optional"
      callWaitingTreatmentIndicator: "[5] octets size=1 optional"
      holdTreatmentIndicator: "[6] octets size=1 optional"
      ectTreatmentIndicator: "[7] octets size=1 optional"
  ForwardingCondition: {enumerated: {busy: 0, noanswer: 1, any: 2}}
  FurnishChargingInformationArg: FCIBillingChargingCharacteristics
  GapCriteria: {choice: {basicGapCriteria: BasicGapCriteria, compoundCapCriteria: CompoundCriteria}}
  GapIndicators: {sequence: {duration: "[0] Duration", gapInterval: "[1] Interval"}}
  GapOnResource: Code
  GapOnService: {sequence: {serviceKey: "[0] ServiceKey", dpCriteria: "[1] EventTypeBCSM optional"}}
  GapTreatment:
    choice: {informationToSend: "[0] InformationToSend", releaseCause: "[1] Cause", both: "[2] GapTreatment.both"}
  GapTreatment.both: {sequence: {informationToSend: "[0] InformationToSend", releaseCause: "[1] Cause"}}
  GenericIdentifier: octets
  GenericName: octets
  GenericNumber: generic_number
  GenericNumbers: {set_of: GenericNumber, size: 1..}
  GlobalCallReference: octets size=1..
  HighLayerCompatibility: high_layer
  HoldCallInNetworkArg: {choice: {holdcause: "[0] HoldCause", empty: "[1] null"}}
  HoldCause: octets
  INServiceCompatibilityIndication: {sequence_of: Entry, size: 1..}
  INServiceCompatibilityResponse: Entry
  INprofile:
    sequence:
      actionOnProfile: "[0] ActionOnProfile"
      tDPIdentifier: "[1] TDPIdentifier"
      dPName: "[2] EventTypeBCSM optional"
      extensions: "[3] Extensions optional"
  IPAvailable: octets
  IPRelatedInformation:
    sequence:
      alternativeCalledPartyIds: "[0] AlternativeIdentities optional"
      alternativeOriginatingPartyIds: "[1] AlternativeIdentities optional"
      alternativeOriginalCalledPartyIds: "[2] AlternativeIdentities optional"
      alternativeRedirectingPartyIds: "[3] AlternativeIdentities optional"
  IPRoutingAddress: CalledPartyNumber
  IPSSPCapabilities: ssp_capabilities
  ISDNAccessRelatedInformation: octets
  InbandInfo:
    sequence:
      messageID: "[0] MessageID"
      numberOfRepetitions: "[1] integer values=1..127 optional"
      duration: "[2] integer values=0..32767 optional"
      interval: "[3] integer values=0..32767 optional"
      preferredLanguage: "[4] Language optional"
  InformationToRecord:
    sequence:
      messageID: "[0] ElementaryMessageID optional"
      messageDeletionTimeOut: "[1] integer values=1..3600 optional"
      timeToRecord: "[3] integer values=0.. optional"
      controlDigits: "[4] InformationToRecord.controlDigits"
  InformationToRecord.controlDigits:
    sequence:
      endOfRecordingDigit: "[0] octets size=1..2 optional"
      cancelDigit: "[1] octets size=1..2 optional"
      replayDigit: "[2] octets size=1..2 optional"
      restartRecordingDigit: "[3] octets size=1..2 optional"
      restartAllowed: "[4] boolean optional default=false"
      replayAllowed: "[5] boolean optional default=false"
  InformationToSend:
    choice:
      inbandInfo: "[0] InbandInfo"
      tone: "[1] Tone"
      displayInformation: "[2] DisplayInformation"
      sDSSinformation: "[3] SDSSinformation"
  InitialDPArg:
    sequence:
      serviceKey: "[0] ServiceKey optional"
      dialledDigits: "[1] CalledPartyNumber optional"
      calledPartyNumber: "[2] CalledPartyNumber optional"
      callingPartyNumber: "[3] CallingPartyNumber optional"
      callingPartyBusinessGroupID: "[4] CallingPartyBusinessGroupID optional"
      callingPartysCategory: "[5] CallingPartysCategory optional"
      callingPartySubaddress: "[6] CallingPartySubaddress optional"
      cGEncountered: "[7] CGEncountered optional"
      iPSSPCapabilities: "[8] IPSSPCapabilities optional"
      iPAvailable: "[9] IPAvailable optional"
      locationNumber: "[10] LocationNumber optional"
      miscCallInfo: "[11] MiscCallInfo optional"
      originalCalledPartyID: "[12] OriginalCalledPartyID optional"
      serviceProfileIdentifier: "[13] ServiceProfileIdentifier optional"
      terminalType: "[14] TerminalType optional"
      extensions: "[15] Extensions optional"
      triggerType: "[16] TriggerType optional"
      highLayerCompatibility: "[23] HighLayerCompatibility optional"
      serviceInteractionIndicators: "[24] ServiceInteractionIndicators optional"
      additionalCallingPartyNumber: "[25] AdditionalCallingPartyNumber optional"
      forwardCallIndicators: "[26] ForwardCallIndicators optional"
      bearerCapability: "[27] BearerCapability optional"
      eventTypeBCSM: "[28] EventTypeBCSM optional"
      redirectingPartyID: "[29] RedirectingPartyID optional"
      redirectionInformation: "[30] RedirectionInformation optional"
      cause: "[17] Cause optional"
      componentType: "[18] ComponentType optional"
      component: "[19] Component optional"
      componentCorrelationID: "[20] ComponentCorrelationID optional"
      iSDNAccessRelatedInformation: "[21] ISDNAccessRelatedInformation optional"
      iNServiceCompatibilityIndication: "[22] INServiceCompatibilityIndication optional"
      genericNumbers: "[31] GenericNumbers optional"
      serviceInteractionIndicatorsTwo: "[32] ServiceInteractionIndicatorsTwo optional"
      forwardGVNS: "[33] ForwardGVNS optional"
      createdCallSegmentAssociation: "[34] CSAID optional"
      uSIServiceIndicator: "[35] USIServiceIndicator optional"
      uSIInformation: "[36] USIInformation optional"
      carrier: "[37] Carrier optional"
      cCSS: "[38] CCSS optional"
      vPNIndicator: "[39] VPNIndicator optional"
      cNInfo: "[40] CNInfo optional"
      callReference: "[41] CallReference optional"
      routeingNumber: "[42] RouteingNumber optional"
      callingGeodeticLocation: "[43] CallingGeodeticLocation optional"
      calledPartySubaddress: "[60] CalledPartySubaddress optional"
      connectionIdentifier: "[61] ConnectionIdentifier optional"
      genericIdentifier: "[62] GenericIdentifier optional"
      qOSParameter: "[63] QoSParameter optional"
      bISDNParameters: "[64] BISDNParameters optional"
      globalCallReference: "[44] GlobalCallReference optional"
      cug-Index: "[45] CUG-Index optional"
      cug-Interlock: "[46] CUG-Interlock optional"
      cug-OutgoingAccess: "[47] null optional"
      ipRelatedInformation: "[48] IPRelatedInformation optional"
  InitiateCallAttemptArg:
    sequence:
      destinationRoutingAddress: "[0] DestinationRoutingAddress"
      alertingPattern: "[1] AlertingPattern optional"
      iSDNAccessRelatedInformation: "[2] ISDNAccessRelatedInformation optional"
      travellingClassMark: "[3] TravellingClassMark optional"
      extensions: "[4] Extensions optional"
      serviceInteractionIndicators: "[29] ServiceInteractionIndicators optional"
      callingPartyNumber: "[30] CallingPartyNumber optional"
      legToBeCreated: "[5] LegID"
      newCallSegment: "[6] CallSegmentID optional default=1"
      iNServiceCompatibilityResponse: "[7] INServiceCompatibilityResponse optional"
      serviceInteractionIndicatorsTwo: "[8] ServiceInteractionIndicatorsTwo optional"
      carrier: "[9] Carrier optional"
      correlationID: "[10] CorrelationID optional"
      scfID: "[11] ScfID optional"
      callReference: "[12] CallReference optional"
      calledDirectoryNumber: "[13] CalledDirectoryNumber optional"
      bearerCapability: "[60] BearerCapability optional"
      calledPartySubaddress: "[61] CalledPartySubaddress optional"
      connectionIdentifier: "[62] ConnectionIdentifier optional"
      genericIdentifier: "[63] GenericIdentifier optional"
      qOSParameter: "[64] QoSParameter optional"
      bISDNParameters: "[65] BISDNParameters optional"
      originalCalledPartyID: "[14] OriginalCalledPartyID optional"
      callingPartysCategory: "[15] CallingPartysCategory optional"
      redirectingPartyID: "[16] RedirectingPartyID optional"
      redirectionInformation: "[17] RedirectionInformation optional"
      displayInformation: "[18] DisplayInformation optional"
      forwardCallIndicators: "[19] ForwardCallIndicators optional"
      genericNumbers: "[20] GenericNumbers optional"
      forwardGVNS: "[21] ForwardGVNS optional"
      globalCallReference: "[23] GlobalCallReference optional"
      cug-Interlock: "[24] CUG-Interlock optional"
      cug-OutgoingAccess: "[25] null optional"
      incomingSignallingBufferCopy: "[26] boolean optional default=false"
      ipRelatedInformation: "[27] IPRelatedInformation optional"
  Integer4: integer values=0..2147483647
  Interval: integer values=-1..60000
  InvokeID: integer values=-128..127
  Language: PrintableString size=3
  LegID: {choice: {sendingSideID: "[0] LegType", receivingSideID: "[1] LegType"}}
  LegType: leg size=1
  LocationNumber: calling_number
  MailBoxID: octets
  ManageTriggerDataArg:
    sequence:
      actionIndicator: "[0] ActionIndicator"
      triggerDataIdentifier: ManageTriggerDataArg.triggerDataIdentifier
      registratorIdentifier: "[2] RegistratorIdentifier optional"
      extensions: "[3] Extensions optional"
      tDPIdentifier: "[4] TDPIdentifier optional"
  ManageTriggerDataArg.triggerDataIdentifier:
    choice: {profileAndDP: "[1] TriggerDataIdentifier", profile: "[5] ProfileIdentifier"}
  ManageTriggerDataResultArg:
    choice:
      oneTriggerResult: ManageTriggerDataResultArg.oneTriggerResult
      severalTriggerResult: "[1] ManageTriggerDataResultArg.severalTriggerResult"
  ManageTriggerDataResultArg.oneTriggerResult:
    sequence: {actionPerformed: "[0] ActionPerformed", extensions: "[1] Extensions optional"}
  ManageTriggerDataResultArg.severalTriggerResult:
    sequence: {results: "[0] TriggerResults", extensions: "[1] Extensions optional"}
  MaximumNumberOfCounters: integer values=1..
  Media: {enumerated: {voiceMail: 0, faxGroup3: 1, faxGroup4: 2}}
  MergeCallSegmentsArg:
    sequence:
      sourceCallSegment: "[0] CallSegmentID"
      targetCallSegment: "[1] CallSegmentID optional default=1"
      extensions: "[2] Extensions optional"
      mergeSignallingPaths: "[3] null optional"
  MessageID:
    choice:
      elementaryMessageID: "[0] Integer4"
      text: "[1] MessageID.text"
      elementaryMessageIDs: "[29] MessageID.elementaryMessageIDs"
      variableMessage: "[30] MessageID.variableMessage"
  MessageID.elementaryMessageIDs: {sequence_of: Integer4, size: 1..}
  MessageID.text: {sequence: {messageContent: "[0] text", attributes: "[1] octets optional"}}
  MessageID.variableMessage:
    sequence: {elementaryMessageID: "[0] Integer4", variableParts: "[1] MessageID.variableMessage.variableParts"}
  MessageID.variableMessage.variableParts: {sequence_of: VariablePart, size: 1..}
  MessageReceivedArg:
    sequence:
      receivedStatus: "[0] ReceivedStatus"
      recordedMessageID: "[1] RecordedMessageID optional"
      recordedMessageUnits: "[2] integer values=1.. optional"
      extensions: "[3] Extensions optional"
  MidCallArg:
    sequence:
      dpSpecificCommonParameters: "[0] DpSpecificCommonParameters"
      calledPartyBusinessGroupID: "[1] CalledPartyBusinessGroupID optional"
      calledPartySubaddress: "[2] CalledPartySubaddress optional"
      callingPartyBusinessGroupID: "[3] CallingPartyBusinessGroupID optional"
      callingPartySubaddress: "[4] CallingPartySubaddress optional"
      featureRequestIndicator: "[5] FeatureRequestIndicator optional"
      extensions: "[6] Extensions optional"
      carrier: "[7] Carrier optional"
      componentType: "[8] ComponentType optional"
      component: "[9] Component optional"
      componentCorrelationID: "[10] ComponentCorrelationID optional"
  MidCallControlInfo: {sequence_of: MidCallControlInfo.item}
  MidCallControlInfo.item:
    sequence:
      midCallInfoType: "[0] MidCallInfoType"
      midCallReportType: "[1] MidCallControlInfo.item.midCallReportType optional default=inMonitoringState"
  MidCallControlInfo.item.midCallReportType: {enumerated: {inMonitoringState: 0, inAnyState: 1}}
  MidCallInfo: {sequence: {iNServiceControlCode: "[0] Digits"}}
  MidCallInfoType: {sequence: {iNServiceControlCodeLow: "[0] Digits", iNServiceControlCodeHigh: "[1] Digits optional"}}
  MinAcceptableATMTrafficDescriptor: octets
  MiscCallInfo:
    sequence: {messageType: "[0] MiscCallInfo.messageType", dpAssignment: "[1] MiscCallInfo.dpAssignment optional"}
  MiscCallInfo.dpAssignment: {enumerated: {individualBased: 0, groupBased: 1, switchBased: 2}}
  MiscCallInfo.messageType: {enumerated: {request: 0, notification: 1}}
  ModifyResultType: {enumerated: {modifyAcknowledge: 0, modifyReject: 1}}
  MonitorMode: {enumerated: {interrupted: 0, notifyAndContinue: 1, transparent: 2}}
  MonitorRouteReportArg:
    sequence:
      routeCounters: "[0] RouteCountersValue"
      correlationID: "[2] CorrelationID"
      extensions: "[3] Extensions optional"
  MonitorRouteRequestArg:
    sequence:
      routeList: "[0] RouteList"
      correlationID: "[1] CorrelationID"
      monitoringCriteria: "[2] MonitoringCriteria"
      monitoringTimeout: "[3] MonitoringTimeOut"
      startTime: "[4] DateAndTime optional"
      extensions: "[5] Extensions optional"
  MonitoringCriteria: {choice: {threshold: "[0] Integer4", interval: "[1] Interval"}}
  MonitoringTimeOut: {choice: {duration: "[0] Duration", stopTime: "[1] DateAndTime"}}
  MoveCallSegmentsArg:
    sequence:
      targetCallSegmentAssociation: "[0] CSAID"
      callSegments: "[1] MoveCallSegmentsArg.callSegments"
      legs: "[2] MoveCallSegmentsArg.legs"
      extensions: "[3] Extensions optional"
  MoveCallSegmentsArg.callSegments: {sequence_of: MoveCallSegmentsArg.callSegments.item, size: 1..}
  MoveCallSegmentsArg.callSegments.item:
    sequence: {sourceCallSegment: "[0] CallSegmentID optional default=1", newCallSegment: "[1] CallSegmentID"}
  MoveCallSegmentsArg.legs: {sequence_of: MoveCallSegmentsArg.legs.item, size: 1..}
  MoveCallSegmentsArg.legs.item: {sequence: {sourceLeg: "[0] LegID", newLeg: "[1] LegID"}}
  MoveLegArg:
    sequence:
      legIDToMove: "[0] LegID"
      targetCallSegment: "[1] CallSegmentID optional default=1"
      extensions: "[2] Extensions optional"
      detachSignallingPath: "[3] null optional"
      exportSignallingPath: "[4] null optional"
  NumberOfDigits: integer values=1..255
  NumberingPlan: octets size=1
  OAbandonArg:
    sequence:
      dpSpecificCommonParameters: "[0] DpSpecificCommonParameters"
      callSegmentID: "[1] CallSegmentID"
      releaseCause: "[2] Cause optional"
      extensions: "[3] Extensions optional"
  OAnswerArg:
    sequence:
      dpSpecificCommonParameters: "[0] DpSpecificCommonParameters"
      callingPartyBusinessGroupID: "[1] CallingPartyBusinessGroupID optional"
      callingPartySubaddress: "[2] CallingPartySubaddress optional"
      callingFacilityGroup: "[3] FacilityGroup optional"
      callingFacilityGroupMember: "[4] FacilityGroupMember optional"
      originalCalledPartyID: "[5] OriginalCalledPartyID optional"
      redirectingPartyID: "[6] RedirectingPartyID optional"
      redirectionInformation: "[7] RedirectionInformation optional"
      routeList: "[8] RouteList optional"
      travellingClassMark: "[9] TravellingClassMark optional"
      extensions: "[10] Extensions optional"
  OCalledPartyBusyArg:
    sequence:
      dpSpecificCommonParameters: "[0] DpSpecificCommonParameters"
      busyCause: "[1] Cause optional"
      callingPartyBusinessGroupID: "[2] CallingPartyBusinessGroupID optional"
      callingPartySubaddress: "[3] CallingPartySubaddress optional"
      callingFacilityGroup: "[4] FacilityGroup optional"
      callingFacilityGroupMember: "[5] FacilityGroupMember optional"
      originalCalledPartyID: "[6] OriginalCalledPartyID optional"
      prefix: "[7] Digits optional"
      redirectingPartyID: "[8] RedirectingPartyID optional"
      redirectionInformation: "[9] RedirectionInformation optional"
      routeList: "[10] RouteList optional"
      travellingClassMark: "[11] TravellingClassMark optional"
      extensions: "[12] Extensions optional"
      carrier: "[13] Carrier optional"
  ODisconnectArg:
    sequence:
      dpSpecificCommonParameters: "[0] DpSpecificCommonParameters"
      callingPartyBusinessGroupID: "[1] CallingPartyBusinessGroupID optional"
      callingPartySubaddress: "[2] CallingPartySubaddress optional"
      callingFacilityGroup: "[3] FacilityGroup optional"
      callingFacilityGroupMember: "[4] FacilityGroupMember optional"
      releaseCause: "[5] Cause optional"
      routeList: "[6] RouteList optional"
      extensions: "[7] Extensions optional"
      carrier: "[8] Carrier optional"
      connectTime: "[9] Integer4 optional"
      componentType: "[10] ComponentType optional"
      component: "[11] Component optional"
      componentCorrelationID: "[12] ComponentCorrelationID optional"
  ONoAnswerArg:
    sequence:
      dpSpecificCommonParameters: "[0] DpSpecificCommonParameters"
      callingPartyBusinessGroupID: "[1] CallingPartyBusinessGroupID optional"
      callingPartySubaddress: "[2] CallingPartySubaddress optional"
      callingFacilityGroup: "[3] FacilityGroup optional"
      callingFacilityGroupMember: "[4] FacilityGroupMember optional"
      originalCalledPartyID: "[5] OriginalCalledPartyID optional"
      prefix: "[6] Digits optional"
      redirectingPartyID: "[7] RedirectingPartyID optional"
      redirectionInformation: "[8] RedirectionInformation optional"
      routeList: "[9] RouteList optional"
      travellingClassMark: "[10] TravellingClassMark optional"
      extensions: "[11] Extensions optional"
      carrier: "[12] Carrier optional"
  OSuspendedArg:
    sequence:
      dpSpecificCommonParameters: "[0] DpSpecificCommonParameters"
      legID: "[1] LegID optional"
      extensions: "[2] Extensions optional"
  OriginalCalledPartyID: called_number
  OriginationAttemptArg:
    sequence:
      dpSpecificCommonParameters: "[0] DpSpecificCommonParameters"
      callingPartyBusinessGroupID: "[1] CallingPartyBusinessGroupID optional"
      callingPartySubaddress: "[2] CallingPartySubaddress optional"
      callingFacilityGroup: "[3] FacilityGroup optional"
      callingFacilityGroupMember: "[4] FacilityGroupMember optional"
      carrier: "[5] Carrier optional"
      travellingClassMark: "[6] TravellingClassMark optional"
      extensions: "[7] Extensions optional"
      componentType: "[8] ComponentType optional"
      component: "[9] Component optional"
      componenttCorrelationID: "[10] ComponentCorrelationID optional"
  OriginationAttemptAuthorizedArg:
    sequence:
      dpSpecificCommonParameters: "[0] DpSpecificCommonParameters"
      dialledDigits: "[1] CalledPartyNumber optional"
      callingPartyBusinessGroupID: "[2] CallingPartyBusinessGroupID optional"
      callingPartySubaddress: "[3] CallingPartySubaddress optional"
      callingFacilityGroup: "[4] FacilityGroup optional"
      callingFacilityGroupMember: "[5] FacilityGroupMember optional"
      travellingClassMark: "[6] TravellingClassMark optional"
      extensions: "[7] Extensions optional"
      carrier: "[8] Carrier optional"
      componentType: "[9] ComponentType optional"
      component: "[10] Component optional"
      componentCorrelationID: "[11] ComponentCorrelationID optional"
  PlayAnnouncementArg:
    sequence:
      informationToSend: "[0] InformationToSend"
      disconnectFromIPForbidden: "[1] boolean optional default=true"
      requestAnnouncementComplete: "[2] boolean optional default=true"
      extensions: "[3] Extensions optional"
      connectedParty: PlayAnnouncementArg.connectedParty optional
  PlayAnnouncementArg.connectedParty: {choice: {legID: "[4] LegID", callSegmentID: "[5] CallSegmentID"}}
  PrintableString: {tag: UNIVERSAL 19, type: text}
  ProfileIdentifier: {choice: {access: "[0] CalledPartyNumber", group: "[1] FacilityGroup"}}
  PromptAndCollectUserInformationArg:
    sequence:
      collectedInfo: "[0] CollectedInfo"
      disconnectFromIPForbidden: "[1] boolean optional default=true"
      informationToSend: "[2] InformationToSend optional"
      extensions: "[3] Extensions optional"
      callSegmentID: "[4] CallSegmentID optional"
  PromptAndReceiveMessageArg:
    sequence:
      disconnectFromIPForbidden: "[0] boolean optional default=true"
      informationToSend: "[1] InformationToSend optional"
      extensions: "[3] Extensions optional"
      subscriberID: "[4] GenericNumber optional"
      mailBoxID: "[5] MailBoxID optional"
      informationToRecord: "[6] InformationToRecord"
      media: "[7] Media optional default=voiceMail"
      callSegmentID: "[8] CallSegmentID optional"
  QoSParameter: octets
  Reason: octets
  ReceivedInformationArg:
    choice: {digitsResponse: "[0] generic_digits", iA5Response: "[1] text", modemdetected: "[2] boolean"}
  ReceivedStatus: {enumerated: {messageComplete: 0, messageInterrupted: 1, messageTimeOut: 2}}
  ReconnectArg:
    sequence:
      notificationDuration: "[0] ApplicationTimer optional"
      alertingPattern: "[1] AlertingPattern optional"
      displayInformation: "[2] DisplayInformation optional"
      extensions: "[3] Extensions optional"
      callSegmentID: "[4] CallSegmentID optional"
  RecordedMessageID: Integer4
  RedirectReason: octets size=1
  RedirectingPartyID: called_number
  RedirectionInformation: redirection size=2
  ReferralParameter:
    sequence: {tryhere: "[0] AccessPointInformation", securityParameters: "[1] SecurityParameters optional"}
  RegistratorIdentifier: octets
  ReleaseCallArg:
    choice:
      initialCallSegment: Cause
      callSegmentToRelease: "[1] ReleaseCallArg.callSegmentToRelease"
      allCallSegments: "[2] ReleaseCallArg.allCallSegments"
  ReleaseCallArg.allCallSegments:
    sequence:
      releaseCause: "[0] Cause optional"
      timeToRelease: "[1] TimerValue optional"
      forcedRelease: "[2] boolean optional default=false"
  ReleaseCallArg.callSegmentToRelease:
    sequence:
      callSegment: "[0] integer values=1.."
      releaseCause: "[1] Cause optional"
      forcedRelease: "[2] boolean optional default=false"
  ReportCondition: {enumerated: {statusReport: 0, timerExpired: 1, canceled: 2}}
  ReportUTSIArg:
    sequence:
      uSIServiceIndicator: "[0] USIServiceIndicator"
      legID: "[1] LegID"
      uSIInformation: "[2] USIInformation"
      extensions: "[3] Extensions optional"
  RequestCurrentStatusReportArg: ResourceID
  RequestCurrentStatusReportResultArg:
    sequence:
      resourceStatus: "[0] ResourceStatus"
      resourceID: "[1] ResourceID optional"
      extensions: "[2] Extensions optional"
  RequestEveryStatusChangeReportArg:
    sequence:
      resourceID: "[0] ResourceID"
      correlationID: "[1] CorrelationID optional"
      monitorDuration: "[2] Duration optional"
      extensions: "[3] Extensions optional"
  RequestFirstStatusMatchReportArg:
    sequence:
      resourceID: "[0] ResourceID optional"
      resourceStatus: "[1] ResourceStatus optional"
      correlationID: "[2] CorrelationID optional"
      monitorDuration: "[3] Duration optional"
      extensions: "[4] Extensions optional"
      bearerCapability: "[5] BearerCapability optional"
  RequestNotificationChargingEventArg: {sequence_of: ChargingEvent, size: 1..}
  RequestReportBCSMEventArg:
    sequence:
      bcsmEvents: "[0] RequestReportBCSMEventArg.bcsmEvents"
      bcsmEventCorrelationID: "[1] CorrelationID optional"
      extensions: "[2] Extensions optional"
  RequestReportBCSMEventArg.bcsmEvents: {sequence_of: BCSMEvent, size: 1..}
  RequestReportFacilityEventArg:
    sequence:
      componentTypes: "[0] RequestReportFacilityEventArg.componentTypes optional"
      legID: "[1] LegID optional"
      componentCorrelationID: "[2] ComponentCorrelationID optional"
      monitorDuration: "[3] Duration"
      extensions: "[4] Extensions optional"
  RequestReportFacilityEventArg.componentTypes: {sequence_of: ComponentType, size: 1..3}
  RequestReportUTSIArg:
    sequence: {requestedUTSIList: "[0] RequestedUTSIList", extensions: "[1] Extensions optional", legID: "[2] LegID"}
  RequestedInfoError.parameter: {enumerated: {unknownRequestedInfo: 1, requestedInfoNotAvailable: 2}}
  RequestedInformation:
    sequence:
      requestedInformationType: "[0] RequestedInformationType"
      requestedInformationValue: "[1] RequestedInformationValue"
  RequestedInformationList: {sequence_of: RequestedInformation, size: 1..}
  RequestedInformationType:
    enumerated: {callAttemptElapsedTime: 0, callStopTime: 1, callConnectedElapsedTime: 2, calledAddress: 3,
      releaseCause: 30}
  RequestedInformationTypeList: {sequence_of: RequestedInformationType, size: 1..}
  RequestedInformationValue:
    choice:
      callAttemptElapsedTimeValue: "[0] integer values=0..255"
      callStopTimeValue: "[1] DateAndTime"
      callConnectedElapsedTimeValue: "[2] Integer4"
      calledAddressValue: "[3] generic_number"
      releaseCauseValue: "[30] Cause"
  RequestedUTSI: {sequence: {uSIServiceIndicator: "[0] USIServiceIndicator", uSImonitorMode: "[1] USIMonitorMode"}}
  RequestedUTSIList: {sequence_of: RequestedUTSI}
  ResetTimerArg:
    sequence:
      timerID: "[0] TimerID optional default=tssf"
      timervalue: "[1] TimerValue"
      extensions: "[2] Extensions optional"
      callSegmentID: "[3] CallSegmentID optional"
  ResourceID:
    choice:
      lineID: "[0] generic_number"
      facilityGroupID: "[1] FacilityGroup"
      facilityGroupMemberID: "[2] integer"
      trunkGroupID: "[3] integer"
  ResourceStatus: {enumerated: {busy: 0, idle: 1}}
  ResponseCondition: {enumerated: {intermediateResponse: 0, lastResponse: 1}}
  Route: octets
  RouteCountersAndValue: {sequence: {route: "[0] Route", counterID: "[1] CounterID", counterValue: "[2] Integer4"}}
  RouteCountersValue: {sequence_of: RouteCountersAndValue, size: 1..}
  RouteList: {sequence_of: Route, size: 1..}
  RouteSelectFailureArg:
    sequence:
      dpSpecificCommonParameters: "[0] DpSpecificCommonParameters"
      dialledDigits: "[1] CalledPartyNumber optional"
      callingPartyBusinessGroupID: "[2] CallingPartyBusinessGroupID optional"
      callingPartySubaddress: "[3] CallingPartySubaddress optional"
      callingFacilityGroup: "[4] FacilityGroup optional"
      callingFacilityGroupMember: "[5] FacilityGroupMember optional"
      failureCause: "[6] Cause optional"
      originalCalledPartyID: "[7] OriginalCalledPartyID optional"
      prefix: "[8] Digits optional"
      redirectingPartyID: "[9] RedirectingPartyID optional"
      redirectionInformation: "[10] RedirectionInformation optional"
      routeList: "[11] RouteList optional"
      travellingClassMark: "[12] TravellingClassMark optional"
      extensions: "[13] Extensions optional"
      carrier: "[14] Carrier optional"
  RouteingNumber: octets
  SCIBillingChargingCharacteristics: octets
  SDSSinformation: octets
  SFBillingChargingCharacteristics: octets
  SRFCallGapArg:
    sequence:
      sRFgapCriteria: "[0] SRFGapCriteria"
      gapIndicators: "[1] GapIndicators"
      controlType: "[2] ControlType optional"
      extensions: "[30] Extensions optional"
  SRFGapCriteria:
    choice:
      iPAddressValue: "[1] generic_number"
      gapOnResource: "[2] GapOnResource"
      iPAddressAndresource: "[3] SRFGapCriteria.iPAddressAndresource"
  SRFGapCriteria.iPAddressAndresource:
    sequence: {iPAddressValue: "[1] generic_number", gapOnResource: "[2] GapOnResource"}
  ScfID: octets
  ScfTaskRefusedParameter:
    sequence: {reason: ScfTaskRefusedParameter.reason, securityParameters: "[1] SecurityParameters optional"}
  ScfTaskRefusedParameter.reason: {enumerated: {generic: 0, unobtainable: 1, congestion: 2}}
  ScriptCloseArg:
    sequence:
      uIScriptId: Code
      uIScriptSpecificInfo: "[0] any optional"
      extensions: "[1] Extensions optional"
      callSegmentID: "[2] CallSegmentID optional"
  ScriptEventArg:
    sequence:
      uIScriptId: Code
      uIScriptResult: "[0] any optional"
      extensions: "[1] Extensions optional"
      callSegmentID: "[2] CallSegmentID optional"
      lastEventIndicator: "[3] boolean optional default=false"
  ScriptInformationArg:
    sequence:
      uIScriptId: Code
      uIScriptSpecificInfo: "[0] any optional"
      extensions: "[1] Extensions optional"
      callSegmentID: "[2] CallSegmentID optional"
  ScriptRunArg:
    sequence:
      uIScriptId: Code
      uIScriptSpecificInfo: "[0] any optional"
      extensions: "[1] Extensions optional"
      disconnectFromIPForbidden: "[2] boolean optional default=true"
      callSegmentID: "[3] CallSegmentID optional"
  SecurityParameters: unknown
  SelectFacilityArg:
    sequence:
      alertingPattern: "[0] AlertingPattern optional"
      destinationNumberRoutingAddress: "[1] CalledPartyNumber optional"
      iSDNAccessRelatedInformation: "[2] ISDNAccessRelatedInformation optional"
      calledFacilityGroup: "[3] FacilityGroup optional"
      calledFacilityGroupMember: "[4] FacilityGroupMember optional"
      originalCalledPartyID: "[5] OriginalCalledPartyID optional"
      extensions: "[6] Extensions optional"
      displayInformation: "[7] DisplayInformation optional"
      serviceInteractionIndicators: "[8] ServiceInteractionIndicators optional"
      iNServiceCompatibilityResponse: "[9] INServiceCompatibilityResponse optional"
      forwardGVNS: "[10] ForwardGVNS optional"
      backwardGVNS: "[11] BackwardGVNS optional"
      serviceInteractionIndicatorsTwo: "[12] ServiceInteractionIndicatorsTwo optional"
      correlationID: "[13] CorrelationID optional"
      scfID: "[14] ScfID optional"
      callSegmentID: "[15] CallSegmentID optional"
      legToBeCreated: "[16] LegID optional"
      ipRelatedInformation: "[17] IPRelatedInformation optional"
  SelectRouteArg:
    sequence:
      destinationRoutingAddress: "[0] DestinationRoutingAddress"
      alertingPattern: "[1] AlertingPattern optional"
      correlationID: "[2] CorrelationID optional"
      iSDNAccessRelatedInformation: "[3] ISDNAccessRelatedInformation optional"
      originalCalledPartyID: "[4] OriginalCalledPartyID optional"
      routeList: "[5] RouteList optional"
      scfID: "[6] ScfID optional"
      travellingClassMark: "[7] TravellingClassMark optional"
      extensions: "[8] Extensions optional"
      carrier: "[9] Carrier optional"
      serviceInteractionIndicators: "[10] ServiceInteractionIndicators optional"
      iNServiceCompatibilityResponse: "[11] INServiceCompatibilityResponse optional"
      forwardGVNS: "[12] ForwardGVNS optional"
      backwardGVNS: "[13] BackwardGVNS optional"
      serviceInteractionIndicatorsTwo: "[14] ServiceInteractionIndicatorsTwo optional"
      callSegmentID: "[15] CallSegmentID optional"
      legToBeCreated: "[16] LegID optional"
      ipRelatedInformation: "[17] IPRelatedInformation optional"
  SendChargingInformationArg:
    sequence:
      sCIBillingChargingCharacteristics: "[0] SCIBillingChargingCharacteristics"
      partyToCharge: "[1] LegID"
      extensions: "[2] Extensions optional"
      nocharge: "[3] boolean optional"
  SendFacilityInformationArg:
    sequence:
      componentType: "[0] ComponentType"
      legID: "[1] LegID optional"
      componentCorrelationID: "[2] ComponentCorrelationID optional"
      component: "[3] Component"
      callProcessingOperation: "[4] CallProcessingOperation optional default=fACility"
      extensions: "[5] Extensions optional"
  SendSTUIArg:
    sequence:
      uSIServiceIndicator: "[0] USIServiceIndicator"
      legID: "[1] LegID"
      uSIInformation: "[2] USIInformation"
      extensions: "[3] Extensions optional"
  ServiceAddressInformation:
    sequence:
      serviceKey: "[0] ServiceKey optional"
      miscCallInfo: "[1] MiscCallInfo"
      triggerType: "[2] TriggerType optional"
  ServiceFilteringResponseArg:
    sequence:
      countersValue: "[0] CountersValue"
      filteringCriteria: "[1] FilteringCriteria"
      extensions: "[2] Extensions optional"
      responseCondition: "[3] ResponseCondition optional"
  ServiceInteractionIndicators: octets
  ServiceInteractionIndicatorsTwo:
    sequence:
      forwardServiceInteractionInd: "[0] ForwardServiceInteractionInd optional"
      backwardServiceInteractionInd: "[1] BackwardServiceInteractionInd optional"
      bothwayThroughConnectionInd: "[2] BothwayThroughConnectionInd optional"
      suspendTimer: "[3] SuspendTimer optional"
      connectedNumberTreatmentInd: "[4] ConnectedNumberTreatmentInd optional"
      suppressCallDiversionNotification: "[5] boolean optional"
      suppressCallTransferNotification: "[6] boolean optional"
      allowCdINNoPresentationInd: "[7] boolean optional"
      userDialogueDurationInd: "[8] boolean optional default=true"
      overrideLineRestrictions: "[9] boolean optional default=false"
      suppressVPNAPP: "[10] boolean optional default=false"
      calledINNumberOverriding: "[11] boolean optional"
      redirectServiceTreatmentInd: "[12] ServiceInteractionIndicatorsTwo.redirectServiceTreatmentInd optional"
      nonCUGCall: "[13] null optional"
  ServiceInteractionIndicatorsTwo.redirectServiceTreatmentInd:
    sequence: {redirectReason: "[0] RedirectReason optional"}
  ServiceKey: Integer4
  ServiceProfileIdentifier: octets
  ServingAreaID: LocationNumber
  SetServiceProfileArg:
    sequence: {iNprofiles: "[0] SetServiceProfileArg.iNprofiles", extensions: "[30] Extensions optional"}
  SetServiceProfileArg.iNprofiles: {sequence_of: INprofile, size: 1..}
  SpecializedResourceReportArg: "null"
  SplitLegArg:
    sequence:
      legToBeSplit: "[0] LegID"
      newCallSegment: "[1] integer values=2.."
      extensions: "[2] Extensions optional"
      detachSignallingPath: "[3] null optional"
  StatusReportArg:
    sequence:
      resourceStatus: "[0] ResourceStatus optional"
      correlationID: "[1] CorrelationID optional"
      resourceID: "[2] ResourceID optional"
      extensions: "[3] Extensions optional"
      reportCondition: "[4] ReportCondition optional"
  SuspendTimer: integer values=0..120
  TAnswerArg:
    sequence:
      dpSpecificCommonParameters: "[0] DpSpecificCommonParameters"
      calledPartyBusinessGroupID: "[1] CalledPartyBusinessGroupID optional"
      calledPartySubaddress: "[2] CalledPartySubaddress optional"
      calledFacilityGroup: "[3] FacilityGroup optional"
      calledFacilityGroupMember: "[4] FacilityGroupMember optional"
      extensions: "[5] Extensions optional"
      componentType: "[6] ComponentType optional"
      component: "[7] Component optional"
      componentCorrelationID: "[8] ComponentCorrelationID optional"
  TBusyArg:
    sequence:
      dpSpecificCommonParameters: "[0] DpSpecificCommonParameters"
      busyCause: "[1] Cause optional"
      calledPartyBusinessGroupID: "[2] CalledPartyBusinessGroupID optional"
      calledPartySubaddress: "[3] CalledPartySubaddress optional"
      originalCalledPartyID: "[4] OriginalCalledPartyID optional"
      redirectingPartyID: "[5] RedirectingPartyID optional"
      redirectionInformation: "[6] RedirectionInformation optional"
      routeList: "[7] RouteList optional"
      travellingClassMark: "[8] TravellingClassMark optional"
      extensions: "[9] Extensions optional"
  TDPIdentifier: {choice: {oneTrigger: integer, triggers: "[1] Triggers"}}
  TDisconnectArg:
    sequence:
      dpSpecificCommonParameters: "[0] DpSpecificCommonParameters"
      calledPartyBusinessGroupID: "[1] CalledPartyBusinessGroupID optional"
      calledPartySubaddress: "[2] CalledPartySubaddress optional"
      calledFacilityGroup: "[3] FacilityGroup optional"
      calledFacilityGroupMember: "[4] FacilityGroupMember optional"
      releaseCause: "[5] Cause optional"
      extensions: "[6] Extensions optional"
      connectTime: "[7] Integer4 optional"
      componentType: "[8] ComponentType optional"
      component: "[9] Component optional"
      componentCorrelationID: "[10] ComponentCorrelationID optional"
  TNoAnswerArg:
    sequence:
      dpSpecificCommonParameters: "[0] DpSpecificCommonParameters"
      calledPartyBusinessGroupID: "[1] CalledPartyBusinessGroupID optional"
      calledPartySubaddress: "[2] CalledPartySubaddress optional"
      calledFacilityGroup: "[3] FacilityGroup optional"
      calledFacilityGroupMember: "[4] FacilityGroupMember optional"
      originalCalledPartyID: "[5] OriginalCalledPartyID optional"
      redirectingPartyID: "[6] RedirectingPartyID optional"
      redirectionInformation: "[7] RedirectionInformation optional"
      travellingClassMark: "[8] TravellingClassMark optional"
      extensions: "[9] Extensions optional"
      componentType: "[10] ComponentType optional"
      component: "[11] Component optional"
      componentCorrelationID: "[12] ComponentCorrelationID optional"
  TSuspendedArg:
    sequence:
      dpSpecificCommonParameters: "[0] DpSpecificCommonParameters"
      legID: "[1] LegID optional"
      extensions: "[2] Extensions optional"
  TaskRefused.parameter: {enumerated: {generic: 0, unobtainable: 1, congestion: 2}}
  TermAttemptAuthorizedArg:
    sequence:
      dpSpecificCommonParameters: "[0] DpSpecificCommonParameters"
      calledPartyBusinessGroupID: "[1] CalledPartyBusinessGroupID optional"
      calledPartySubaddress: "[2] CalledPartySubaddress optional"
      callingPartyBusinessGroupID: "[3] CallingPartyBusinessGroupID optional"
      originalCalledPartyID: "[4] OriginalCalledPartyID optional"
      redirectingPartyID: "[5] RedirectingPartyID optional"
      redirectionInformation: "[6] RedirectionInformation optional"
      routeList: "[7] RouteList optional"
      travellingClassMark: "[8] TravellingClassMark optional"
      extensions: "[9] Extensions optional"
      callingPartySubaddress: "[10] CallingPartySubaddress optional"
  TerminalType: {enumerated: {unknown: 0, dialPulse: 1, dtmf: 2, isdn: 3, isdnNoDtmf: 4, spare: 16}}
  TerminationAttemptArg:
    sequence:
      dpSpecificCommonParameters: "[0] DpSpecificCommonParameters"
      calledPartyBusinessGroupID: "[1] CalledPartyBusinessGroupID optional"
      calledPartySubaddress: "[2] CalledPartySubaddress optional"
      callingPartyBusinessGroupID: "[3] CallingPartyBusinessGroupID optional"
      callingPartySubaddress: "[4] CallingPartySubaddress optional"
      originalCalledPartyID: "[5] OriginalCalledPartyID optional"
      redirectingPartyID: "[6] RedirectingPartyID optional"
      redirectionInformation: "[7] RedirectionInformation optional"
      routeList: "[8] RouteList optional"
      travellingClassMark: "[9] TravellingClassMark optional"
      extensions: "[10] Extensions optional"
  TimerID: {enumerated: {tssf: 0}}
  TimerValue: Integer4
  Tone: {sequence: {toneID: "[0] Integer4", duration: "[1] Integer4 optional"}}
  TravellingClassMark: LocationNumber
  Trigger: {sequence: {tDPIdentifier: "[0] integer", dpName: "[1] EventTypeBCSM optional"}}
  TriggerDPType: {enumerated: {tdp-r: 0, tdp-n: 1}}
  TriggerData: {sequence: {triggerId: "[0] integer", triggerPar: "[1] any"}}
  TriggerDataIdentifier:
    sequence: {triggerID: "[0] EventTypeBCSM", profile: "[1] ProfileIdentifier", extensions: "[2] Extensions optional"}
  TriggerResult:
    sequence:
      tDPIdentifer: "[0] integer"
      actionPerformed: "[1] ActionPerformed"
      dPName: "[2] EventTypeBCSM optional"
  TriggerResults: {sequence_of: TriggerResult, size: 1..}
  TriggerStatus: {enumerated: {created: 0, alreadyExist: 1, deleted: 2, unknownTrigger: 3}}
  TriggerType:
    enumerated: {featureActivation: 0, verticalServiceCode: 1, customizedAccess: 2, customizedIntercom: 3,
      emergencyService: 12, aFR: 13, sharedIOTrunk: 14, offHookDelay: 17, channelSetupPRI: 18, tNoAnswer: 25, tBusy: 26,
      oCalledPartyBusy: 27, oNoAnswer: 29, originationAttemptAuthorized: 30, oAnswer: 31, oDisconnect: 32,
      termAttemptAuthorized: 33, tAnswer: 34, tDisconnect: 35, oModifyRequest: 100, tModifyRequest: 101}
  Triggers: {sequence_of: Trigger, size: 1..}
  USIInformation: octets
  USIMonitorMode: {enumerated: {monitoringActive: 0, monitoringInactive: 1}}
  USIServiceIndicator: {choice: {global: oid, local: octets}}
  UnavailableNetworkResource:
    enumerated: {unavailableResources: 0, componentFailure: 1, basicCallProcessingException: 2,
      resourceStatusFailure: 3, endUserFailure: 4, screening: 5}
  VPNIndicator: boolean
  VariablePart:
    choice:
      integer: "[0] Integer4"
      number: "[1] generic_digits"
      time: "[2] octets size=2"
      date: "[3] octets size=3"
      price: "[4] octets size=4"
