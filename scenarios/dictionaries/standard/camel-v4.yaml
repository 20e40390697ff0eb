# Written by tools/generate-dictionaries. Changes belong in the file that extends it.
format: 1
name: standard/camel-v4
sizes: advice

contexts:
  cap-gprssf-scfAC: 0.4.0.0.1.21.3.50
  cap-gsmscf-gprsssfAC: 0.4.0.0.1.21.3.51
  gsmSRF-gsmSCF-ac: 0.4.0.0.1.22.3.14
  capssf-scfGenericAC: 0.4.0.0.1.23.3.4
  capssf-scfAssistHandoffAC: 0.4.0.0.1.23.3.6
  capscf-ssfGenericAC: 0.4.0.0.1.23.3.8
  cap3-sms-AC: 0.4.0.0.1.21.3.61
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
  collectInformation: {code: 27, argument: CollectInformationArg}
  continue: {code: 31}
  initiateCallAttempt: {code: 32, argument: InitiateCallAttemptArg, result: InitiateCallAttemptRes}
  resetTimer: {code: 33, argument: ResetTimerArg}
  furnishChargingInformation: {code: 34, argument: FurnishChargingInformationArg}
  applyCharging: {code: 35, argument: ApplyChargingArg}
  applyChargingReport: {code: 36, argument: ApplyChargingReportArg}
  callGap: {code: 41, argument: CallGapArg}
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
  activityTest: {code: 55}
  initialDPSMS: {code: 60, argument: InitialDPSMSArg}
  furnishChargingInformationSMS: {code: 61, argument: FurnishChargingInformationSMSArg}
  connectSMS: {code: 62, argument: ConnectSMSArg}
  requestReportSMSEvent: {code: 63, argument: RequestReportSMSEventArg}
  eventReportSMS: {code: 64, argument: EventReportSMSArg}
  continueSMS: {code: 65}
  releaseSMS: {code: 66, argument: ReleaseSMSArg}
  resetTimerSMS: {code: 67, argument: ResetTimerSMSArg}
  activityTestGPRS: {code: 70}
  applyChargingGPRS: {code: 71, argument: ApplyChargingGPRSArg}
  applyChargingReportGPRS: {code: 72, argument: ApplyChargingReportGPRSArg}
  cancelGPRS: {code: 73, argument: CancelGPRSArg}
  connectGPRS: {code: 74, argument: ConnectGPRSArg}
  continueGPRS: {code: 75, argument: ContinueGPRSArg}
  entityReleasedGPRS: {code: 76, argument: EntityReleasedGPRSArg}
  furnishChargingInformationGPRS: {code: 77, argument: FurnishChargingInformationGPRSArg}
  initialDPGPRS: {code: 78, argument: InitialDPGPRSArg}
  releaseGPRS: {code: 79, argument: ReleaseGPRSArg}
  eventReportGPRS: {code: 80, argument: EventReportGPRSArg}
  requestReportGPRSEvent: {code: 81, argument: RequestReportGPRSEventArg}
  resetTimerGPRS: {code: 82, argument: ResetTimerGPRSArg}
  sendChargingInformationGPRS: {code: 83, argument: SendChargingInformationGPRSArg}
  disconnectForwardConnectionWithArgument: {code: 86, argument: DisconnectForwardConnectionWithArgumentArg}
  continueWithArgument: {code: 88, argument: ContinueWithArgumentArg}
  disconnectLeg: {code: 90, argument: DisconnectLegArg}
  moveLeg: {code: 93, argument: MoveLegArg}
  splitLeg: {code: 95, argument: SplitLegArg}
  entityReleased: {code: 96, argument: EntityReleasedArg}
  playTone: {code: 97, argument: PlayToneArg}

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
  unknownPDPID: {code: 50}
  unknownCSID: {code: 51}

types:
  AChBillingChargingCharacteristics: containing CAMEL-AChBillingChargingCharacteristics
  AChChargingAddress: {choice: {legID: "[2] LegID", srfConnection: "[50] CallSegmentID"}}
  AOCBeforeAnswer: {sequence: {aOCInitial: "[0] CAI-GSM0224", aOCSubsequent: "[1] AOCSubsequent optional"}}
  AOCGPRS: {sequence: {aOCInitial: "[0] CAI-GSM0224", aOCSubsequent: "[1] AOCSubsequent optional"}}
  AOCSubsequent:
    sequence: {cAI-GSM0224: "[0] CAI-GSM0224", tariffSwitchInterval: "[1] integer values=1..86400 optional"}
  AccessPointName: labels size=1..100
  AdditionalCallingPartyNumber: generic_number size=2..16
  AddressString: address size=1..20
  AgeOfLocationInformation: integer values=0..32767
  AlertingPattern: octets size=3
  AllCallSegments: Cause
  AllCallSegmentsWithExtension:
    sequence: {allCallSegments: "[0] AllCallSegments", extensions: "[1] Extensions optional"}
  AppendFreeFormatData: {enumerated: {overwrite: 0, append: 1}}
  ApplicationTimer: integer values=0..2047
  ApplyChargingArg:
    sequence:
      aChBillingChargingCharacteristics: "[0] AChBillingChargingCharacteristics"
      partyToCharge: "[2] SendingSideID optional"
      extensions: "[3] Extensions optional"
      aChChargingAddress: "[50] AChChargingAddress optional"
  ApplyChargingGPRSArg:
    sequence:
      chargingCharacteristics: "[0] ChargingCharacteristics"
      tariffSwitchInterval: "[1] integer values=1..86400 optional"
      pDPID: "[2] PDPID optional"
  ApplyChargingReportArg: CallResult
  ApplyChargingReportGPRSArg:
    sequence:
      chargingResult: "[0] ChargingResult"
      qualityOfService: "[1] QualityOfService optional"
      active: "[2] boolean optional default=true"
      pDPID: "[3] PDPID optional"
      chargingRollOver: "[4] ChargingRollOver optional"
  AssistRequestInstructionsArg:
    sequence:
      correlationID: "[0] CorrelationID"
      iPSSPCapabilities: "[2] IPSSPCapabilities"
      extensions: "[3] Extensions optional"
  AssistingSSPIPRoutingAddress: generic_number size=2..16
  AudibleIndicator: {choice: {tone: boolean, burstList: "[1] BurstList"}}
  BCSM-Failure: {sequence: {legID: "[0] LegID optional", cause: "[2] Cause optional"}}
  BCSMEvent:
    sequence:
      eventTypeBCSM: "[0] EventTypeBCSM"
      monitorMode: "[1] MonitorMode"
      legID: "[2] LegID optional"
      dpSpecificCriteria: "[30] DpSpecificCriteria optional"
      automaticRearm: "[50] null optional"
  BackwardServiceInteractionInd:
    sequence:
      conferenceTreatmentIndicator: "[1] octets size=1 optional"
      callCompletionTreatmentIndicator: "[2] octets size=1 optional"
  BasicGapCriteria:
    choice:
      calledAddressValue: "[0] generic_number size=2..16"
      gapOnService: "[2] GapOnService"
      calledAddressAndService: "[29] BasicGapCriteria.calledAddressAndService"
      callingAddressAndService: "[30] BasicGapCriteria.callingAddressAndService"
  BasicGapCriteria.calledAddressAndService:
    sequence: {calledAddressValue: "[0] generic_number size=2..16", serviceKey: "[1] ServiceKey"}
  BasicGapCriteria.callingAddressAndService:
    sequence: {callingAddressValue: "[0] generic_number size=2..16", serviceKey: "[1] ServiceKey"}
  BearerCapability: {choice: {bearerCap: "[0] bearer_capability size=2..11"}}
  BothwayThroughConnectionInd: {enumerated: {bothwayPathRequired: 0, bothwayPathNotRequired: 1}}
  Burst:
    sequence:
      numberOfBursts: "[0] integer values=1..3 optional default=1"
      burstInterval: "[1] integer values=1..1200 optional default=2"
      numberOfTonesInBurst: "[2] integer values=1..3 optional default=3"
      toneDuration: "[3] integer values=1..20 optional default=2"
      toneInterval: "[4] integer values=1..20 optional default=2"
  BurstList: {sequence: {warningPeriod: "[0] integer values=1..1200 optional default=30", bursts: "[1] Burst"}}
  CAI-GSM0224:
    sequence:
      e1: "[0] integer values=0..8191 optional"
      e2: "[1] integer values=0..8191 optional"
      e3: "[2] integer values=0..8191 optional"
      e4: "[3] integer values=0..8191 optional"
      e5: "[4] integer values=0..8191 optional"
      e6: "[5] integer values=0..8191 optional"
      e7: "[6] integer values=0..8191 optional"
  CAMEL-AChBillingChargingCharacteristics:
    choice: {timeDurationCharging: "[0] CAMEL-AChBillingChargingCharacteristics.timeDurationCharging"}
  CAMEL-AChBillingChargingCharacteristics.timeDurationCharging:
    sequence:
      maxCallPeriodDuration: "[0] integer values=1..864000"
      releaseIfdurationExceeded: "[1] boolean optional default=false"
      tariffSwitchInterval: "[2] integer values=1..86400 optional"
      audibleIndicator: "[3] AudibleIndicator optional"
      extensions: "[4] Extensions optional"
  CAMEL-CallResult: {choice: {timeDurationChargingResult: "[0] CAMEL-CallResult.timeDurationChargingResult"}}
  CAMEL-CallResult.timeDurationChargingResult:
    sequence:
      partyToCharge: "[0] ReceivingSideID"
      timeInformation: "[1] TimeInformation"
      legActive: "[2] boolean optional default=true"
      callLegReleasedAtTcpExpiry: "[3] null optional"
      extensions: "[4] Extensions optional"
      aChChargingAddress: "[5] AChChargingAddress optional"
  CAMEL-FCIBillingChargingCharacteristics:
    choice: {fCIBCCCAMELsequence1: "[0] CAMEL-FCIBillingChargingCharacteristics.fCIBCCCAMELsequence1"}
  CAMEL-FCIBillingChargingCharacteristics.fCIBCCCAMELsequence1:
    sequence:
      freeFormatData: "[0] octets size=1..160"
      partyToCharge: "[1] SendingSideID optional"
      appendFreeFormatData: "[2] AppendFreeFormatData optional default=overwrite"
  CAMEL-FCIGPRSBillingChargingCharacteristics:
    sequence: {fCIBCCCAMELsequence1: "[0] CAMEL-FCIGPRSBillingChargingCharacteristics.fCIBCCCAMELsequence1"}
  CAMEL-FCIGPRSBillingChargingCharacteristics.fCIBCCCAMELsequence1:
    sequence:
      freeFormatData: "[0] octets size=1..160"
      pDPID: "[1] PDPID optional"
      appendFreeFormatData: "[2] AppendFreeFormatData optional default=overwrite"
  CAMEL-FCISMSBillingChargingCharacteristics:
    choice: {fCIBCCCAMELsequence1: "[0] CAMEL-FCISMSBillingChargingCharacteristics.fCIBCCCAMELsequence1"}
  CAMEL-FCISMSBillingChargingCharacteristics.fCIBCCCAMELsequence1:
    sequence:
      freeFormatData: "[0] octets size=1..160"
      appendFreeFormatData: "[1] AppendFreeFormatData optional default=overwrite"
  CAMEL-SCIBillingChargingCharacteristics:
    choice:
      aOCBeforeAnswer: "[0] AOCBeforeAnswer"
      aOCAfterAnswer: "[1] AOCSubsequent"
      aOC-extension: "[2] CAMEL-SCIBillingChargingCharacteristicsAlt"
  CAMEL-SCIBillingChargingCharacteristicsAlt: {sequence: {}}
  CAMEL-SCIGPRSBillingChargingCharacteristics: {sequence: {aOCGPRS: "[0] AOCGPRS", pDPID: "[1] PDPID optional"}}
  CGEncountered: {enumerated: {noCGencountered: 0, manualCGencountered: 1, scpOverload: 2}}
  CSG-Id: bits bit_size=27
  CUG-Index: integer values=0..32767
  CUG-Interlock: octets size=4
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
      extensions: "[2] Extensions optional"
      legID: "[3] ReceivingSideID optional"
  CallInformationRequestArg:
    sequence:
      requestedInformationTypeList: "[0] RequestedInformationTypeList"
      extensions: "[2] Extensions optional"
      legID: "[3] SendingSideID optional"
  CallReferenceNumber: octets size=1..8
  CallResult: containing CAMEL-CallResult
  CallSegmentFailure: {sequence: {callSegmentID: "[0] CallSegmentID optional", cause: "[2] Cause optional"}}
  CallSegmentID: integer values=1..127
  CallSegmentToCancel: {sequence: {invokeID: "[0] InvokeID optional", callSegmentID: "[1] CallSegmentID optional"}}
  CalledPartyBCDNumber: address size=1..41
  CalledPartyNumber: called_number size=2..18
  CallingPartyNumber: calling_number size=2..10
  CallingPartysCategory: category size=1
  CancelArg:
    choice: {invokeID: "[0] InvokeID", allRequests: "[1] null", callSegmentToCancel: "[2] CallSegmentToCancel"}
  CancelFailed.parameter: {sequence: {problem: "[0] CancelFailed.parameter.problem", operation: "[1] InvokeID"}}
  CancelFailed.parameter.problem: {enumerated: {unknownOperation: 0, tooLate: 1, operationNotCancellable: 2}}
  CancelGPRSArg: {sequence: {pDPID: "[0] PDPID optional"}}
  Carrier: octets size=4
  Cause: cause size=2..32
  CellGlobalIdOrServiceAreaIdFixedLength: cell size=7
  CellGlobalIdOrServiceAreaIdOrLAI:
    choice:
      cellGlobalIdOrServiceAreaIdFixedLength: "[0] CellGlobalIdOrServiceAreaIdFixedLength"
      laiFixedLength: "[1] LAIFixedLength"
  ChangeOfLocation:
    choice:
      cellGlobalId: "[0] CellGlobalIdOrServiceAreaIdFixedLength"
      serviceAreaId: "[1] CellGlobalIdOrServiceAreaIdFixedLength"
      locationAreaId: "[2] LAIFixedLength"
      inter-SystemHandOver: "[3] null"
      inter-PLMNHandOver: "[4] null"
      inter-MSCHandOver: "[5] null"
      changeOfLocationAlt: "[6] ChangeOfLocationAlt"
  ChangeOfLocationAlt: {sequence: {}}
  ChangeOfPositionControlInfo: {sequence_of: ChangeOfLocation, size: 1..10}
  ChargeIndicator: octets size=1
  ChargeNumber: LocationNumber
  ChargingCharacteristics:
    choice: {maxTransferredVolume: "[0] integer values=1..4294967295", maxElapsedTime: "[1] integer values=1..86400"}
  ChargingResult: {choice: {transferredVolume: "[0] TransferredVolume", elapsedTime: "[1] ElapsedTime"}}
  ChargingRollOver:
    choice: {transferredVolumeRollOver: "[0] TransferredVolumeRollOver", elapsedTimeRollOver: "[1] ElapsedTimeRollOver"}
  Code: {choice: {local: integer, global: oid}}
  CollectInformationArg: {sequence: {extensions: "[0] Extensions optional"}}
  CollectedDigits:
    sequence:
      minimumNbOfDigits: "[0] integer values=1..30 optional default=1"
      maximumNbOfDigits: "[1] integer values=1..30"
      endOfReplyDigit: "[2] octets size=1..2 optional"
      cancelDigit: "[3] octets size=1..2 optional"
      startDigit: "[4] octets size=1..2 optional"
      firstDigitTimeOut: "[5] integer values=1..127 optional"
      interDigitTimeOut: "[6] integer values=1..127 optional"
      errorTreatment: "[7] ErrorTreatment optional default=stdErrorAndInfo"
      interruptableAnnInd: "[8] boolean optional default=true"
      voiceInformation: "[9] boolean optional default=false"
      voiceBack: "[10] boolean optional default=false"
  CollectedInfo: {choice: {collectedDigits: "[0] CollectedDigits"}}
  CompoundCriteria: {sequence: {basicGapCriteria: "[0] BasicGapCriteria", scfID: "[1] ScfID optional"}}
  ConnectArg:
    sequence:
      destinationRoutingAddress: "[0] DestinationRoutingAddress"
      alertingPattern: "[1] AlertingPattern optional"
      originalCalledPartyID: "[6] OriginalCalledPartyID optional"
      extensions: "[10] Extensions optional"
      carrier: "[11] Carrier optional"
      callingPartysCategory: "[28] CallingPartysCategory optional"
      redirectingPartyID: "[29] RedirectingPartyID optional"
      redirectionInformation: "[30] RedirectionInformation optional"
      genericNumbers: "[14] GenericNumbers optional"
      serviceInteractionIndicatorsTwo: "[15] ServiceInteractionIndicatorsTwo optional"
      chargeNumber: "[19] ChargeNumber optional"
      legToBeConnected: "[21] LegID optional"
      cug-Interlock: "[31] CUG-Interlock optional"
      cug-OutgoingAccess: "[32] null optional"
      suppressionOfAnnouncement: "[55] SuppressionOfAnnouncement optional"
      oCSIApplicable: "[56] OCSIApplicable optional"
      naOliInfo: "[57] NAOliInfo optional"
      bor-InterrogationRequested: "[58] null optional"
      suppress-N-CSI: "[59] null optional"
  ConnectGPRSArg: {sequence: {accessPointName: "[0] AccessPointName", pdpID: "[1] PDPID optional"}}
  ConnectSMSArg:
    sequence:
      callingPartysNumber: "[0] SMS-AddressString optional"
      destinationSubscriberNumber: "[1] CalledPartyBCDNumber optional"
      sMSCAddress: "[2] ISDN-AddressString optional"
      extensions: "[10] Extensions optional"
  ConnectToResourceArg:
    sequence:
      resourceAddress: ConnectToResourceArg.resourceAddress
      extensions: "[4] Extensions optional"
      serviceInteractionIndicatorsTwo: "[7] ServiceInteractionIndicatorsTwo optional"
      callSegmentID: "[50] CallSegmentID optional"
  ConnectToResourceArg.resourceAddress: {choice: {ipRoutingAddress: "[0] IPRoutingAddress", none: "[3] null"}}
  ConnectedNumberTreatmentInd:
    enumerated: {noINImpact: 0, presentationRestricted: 1, presentCalledINNumber: 2, presentCallINNumberRestricted: 3}
  ContinueGPRSArg: {sequence: {pDPID: "[0] PDPID optional"}}
  ContinueWithArgumentArg:
    sequence:
      alertingPattern: "[1] AlertingPattern optional"
      extensions: "[6] Extensions optional"
      serviceInteractionIndicatorsTwo: "[7] ServiceInteractionIndicatorsTwo optional"
      callingPartysCategory: "[12] CallingPartysCategory optional"
      genericNumbers: "[16] GenericNumbers optional"
      cug-Interlock: "[17] CUG-Interlock optional"
      cug-OutgoingAccess: "[18] null optional"
      chargeNumber: "[50] ChargeNumber optional"
      carrier: "[52] Carrier optional"
      suppressionOfAnnouncement: "[55] SuppressionOfAnnouncement optional"
      naOliInfo: "[56] NAOliInfo optional"
      bor-InterrogationRequested: "[57] null optional"
      suppress-O-CSI: "[58] null optional"
      continueWithArgumentArgExtension: "[59] ContinueWithArgumentArgExtension optional"
  ContinueWithArgumentArgExtension:
    sequence:
      suppress-D-CSI: "[0] null optional"
      suppress-N-CSI: "[1] null optional"
      suppressOutgoingCallBarring: "[2] null optional"
      legOrCallSegment: "[3] LegOrCallSegment optional"
  ControlType: {enumerated: {sCPOverloaded: 0, manuallyInitiated: 1}}
  CorrelationID: Digits
  CriticalityType: {enumerated: {ignore: 0, abort: 1}}
  DateAndTime: date_time size=7
  DestinationRoutingAddress: {sequence_of: CalledPartyNumber, size: 1}
  DiameterIdentity: ascii size=9..255
  Digits: octets size=2..16
  DisconnectForwardConnectionWithArgumentArg:
    sequence: {callSegmentID: "[1] CallSegmentID optional", extensions: "[2] Extensions optional"}
  DisconnectLegArg:
    sequence: {legToBeReleased: "[0] LegID", releaseCause: "[1] Cause optional", extensions: "[2] Extensions optional"}
  DpSpecificCriteria:
    choice:
      applicationTimer: "[1] ApplicationTimer"
      midCallControlInfo: "[2] MidCallControlInfo"
      dpSpecificCriteriaAlt: "[3] DpSpecificCriteriaAlt"
  DpSpecificCriteriaAlt:
    sequence:
      changeOfPositionControlInfo: "[0] ChangeOfPositionControlInfo optional"
      numberOfDigits: "[1] NumberOfDigits optional"
      interDigitTimeout: "[2] integer values=1..127 optional"
  DpSpecificInfoAlt:
    sequence:
      oServiceChangeSpecificInfo: "[0] DpSpecificInfoAlt.oServiceChangeSpecificInfo optional"
      tServiceChangeSpecificInfo: "[1] DpSpecificInfoAlt.tServiceChangeSpecificInfo optional"
      collectedInfoSpecificInfo: "[2] DpSpecificInfoAlt.collectedInfoSpecificInfo optional"
  DpSpecificInfoAlt.collectedInfoSpecificInfo: {sequence: {calledPartyNumber: "[0] CalledPartyNumber optional"}}
  DpSpecificInfoAlt.oServiceChangeSpecificInfo:
    sequence:
      ext-basicServiceCode: "[0] Ext-BasicServiceCode optional"
      initiatorOfServiceChange: "[1] InitiatorOfServiceChange optional"
      natureOfServiceChange: "[2] NatureOfServiceChange optional"
  DpSpecificInfoAlt.tServiceChangeSpecificInfo:
    sequence:
      ext-basicServiceCode: "[0] Ext-BasicServiceCode optional"
      initiatorOfServiceChange: "[1] InitiatorOfServiceChange optional"
      natureOfServiceChange: "[2] NatureOfServiceChange optional"
  Duration: integer values=-2..86400
  E-UTRAN-CGI: eutran_cell size=7
  ElapsedTime:
    choice:
      timeGPRSIfNoTariffSwitch: "[0] integer values=0..86400"
      timeGPRSIfTariffSwitch: "[1] ElapsedTime.timeGPRSIfTariffSwitch"
  ElapsedTime.timeGPRSIfTariffSwitch:
    sequence:
      timeGPRSSinceLastTariffSwitch: "[0] integer values=0..86400"
      timeGPRSTariffSwitchInterval: "[1] integer values=0..86400 optional"
  ElapsedTimeRollOver:
    choice:
      rO-TimeGPRSIfNoTariffSwitch: "[0] integer values=0..255"
      rO-TimeGPRSIfTariffSwitch: "[1] ElapsedTimeRollOver.rO-TimeGPRSIfTariffSwitch"
  ElapsedTimeRollOver.rO-TimeGPRSIfTariffSwitch:
    sequence:
      rO-TimeGPRSSinceLastTariffSwitch: "[0] integer values=0..255 optional"
      rO-TimeGPRSTariffSwitchInterval: "[1] integer values=0..255 optional"
  EndUserAddress:
    sequence:
      pDPTypeOrganization: "[0] octets size=1"
      pDPTypeNumber: "[1] octets size=1"
      pDPAddress: "[2] octets size=1..63 optional"
  EntityReleasedArg: {choice: {callSegmentFailure: "[0] CallSegmentFailure", bCSM-Failure: "[1] BCSM-Failure"}}
  EntityReleasedGPRSArg: {sequence: {gPRSCause: "[0] GPRSCause", pDPID: "[1] PDPID optional"}}
  ErrorTreatment: {enumerated: {stdErrorAndInfo: 0, help: 1, repeatPrompt: 2}}
  EstablishTemporaryConnectionArg:
    sequence:
      assistingSSPIPRoutingAddress: "[0] AssistingSSPIPRoutingAddress"
      correlationID: "[1] CorrelationID optional"
      scfID: "[3] ScfID optional"
      extensions: "[4] Extensions optional"
      carrier: "[5] Carrier optional"
      serviceInteractionIndicatorsTwo: "[6] ServiceInteractionIndicatorsTwo optional"
      callSegmentID: "[7] CallSegmentID optional"
      naOliInfo: "[50] NAOliInfo optional"
      chargeNumber: "[51] ChargeNumber optional"
      originalCalledPartyID: "[52] OriginalCalledPartyID optional"
      callingPartyNumber: "[53] CallingPartyNumber optional"
  EventReportBCSMArg:
    sequence:
      eventTypeBCSM: "[0] EventTypeBCSM"
      eventSpecificInformationBCSM: "[2] EventSpecificInformationBCSM optional"
      legID: "[3] ReceivingSideID optional"
      miscCallInfo: "[4] MiscCallInfo optional"
      extensions: "[5] Extensions optional"
  EventReportGPRSArg:
    sequence:
      gPRSEventType: "[0] GPRSEventType"
      miscGPRSInfo: "[1] MiscCallInfo optional"
      gPRSEventSpecificInformation: "[2] GPRSEventSpecificInformation optional"
      pDPID: "[3] PDPID optional"
  EventReportSMSArg:
    sequence:
      eventTypeSMS: "[0] EventTypeSMS"
      eventSpecificInformationSMS: "[1] EventSpecificInformationSMS optional"
      miscCallInfo: "[2] MiscCallInfo optional"
      extensions: "[10] Extensions optional"
  EventSpecificInformationBCSM:
    choice:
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
      callAcceptedSpecificInfo: "[20] EventSpecificInformationBCSM.callAcceptedSpecificInfo"
      oAbandonSpecificInfo: "[21] EventSpecificInformationBCSM.oAbandonSpecificInfo"
      oChangeOfPositionSpecificInfo: "[50] EventSpecificInformationBCSM.oChangeOfPositionSpecificInfo"
      tChangeOfPositionSpecificInfo: "[51] EventSpecificInformationBCSM.tChangeOfPositionSpecificInfo"
      dpSpecificInfoAlt: "[52] DpSpecificInfoAlt"
  EventSpecificInformationBCSM.callAcceptedSpecificInfo:
    sequence: {locationInformation: "[50] LocationInformation optional"}
  EventSpecificInformationBCSM.oAbandonSpecificInfo: {sequence: {routeNotPermitted: "[50] null optional"}}
  EventSpecificInformationBCSM.oAnswerSpecificInfo:
    sequence:
      destinationAddress: "[50] CalledPartyNumber optional"
      or-Call: "[51] null optional"
      forwardedCall: "[52] null optional"
      chargeIndicator: "[53] ChargeIndicator optional"
      ext-basicServiceCode: "[54] Ext-BasicServiceCode optional"
      ext-basicServiceCode2: "[55] Ext-BasicServiceCode optional"
  EventSpecificInformationBCSM.oCalledPartyBusySpecificInfo: {sequence: {busyCause: "[0] Cause optional"}}
  EventSpecificInformationBCSM.oChangeOfPositionSpecificInfo:
    sequence:
      locationInformation: "[50] LocationInformation optional"
      metDPCriteriaList: "[51] MetDPCriteriaList optional"
  EventSpecificInformationBCSM.oDisconnectSpecificInfo: {sequence: {releaseCause: "[0] Cause optional"}}
  EventSpecificInformationBCSM.oMidCallSpecificInfo:
    sequence: {midCallEvents: "[1] EventSpecificInformationBCSM.oMidCallSpecificInfo.midCallEvents optional"}
  EventSpecificInformationBCSM.oMidCallSpecificInfo.midCallEvents:
    choice: {dTMFDigitsCompleted: "[3] Digits", dTMFDigitsTimeOut: "[4] Digits"}
  EventSpecificInformationBCSM.oNoAnswerSpecificInfo: {sequence: {}}
  EventSpecificInformationBCSM.oTermSeizedSpecificInfo:
    sequence: {locationInformation: "[50] LocationInformation optional"}
  EventSpecificInformationBCSM.routeSelectFailureSpecificInfo: {sequence: {failureCause: "[0] Cause optional"}}
  EventSpecificInformationBCSM.tAnswerSpecificInfo:
    sequence:
      destinationAddress: "[50] CalledPartyNumber optional"
      or-Call: "[51] null optional"
      forwardedCall: "[52] null optional"
      chargeIndicator: "[53] ChargeIndicator optional"
      ext-basicServiceCode: "[54] Ext-BasicServiceCode optional"
      ext-basicServiceCode2: "[55] Ext-BasicServiceCode optional"
  EventSpecificInformationBCSM.tBusySpecificInfo:
    sequence:
      busyCause: "[0] Cause optional"
      callForwarded: "[50] null optional"
      routeNotPermitted: "[51] null optional"
      forwardingDestinationNumber: "[52] CalledPartyNumber optional"
  EventSpecificInformationBCSM.tChangeOfPositionSpecificInfo:
    sequence:
      locationInformation: "[50] LocationInformation optional"
      metDPCriteriaList: "[51] MetDPCriteriaList optional"
  EventSpecificInformationBCSM.tDisconnectSpecificInfo: {sequence: {releaseCause: "[0] Cause optional"}}
  EventSpecificInformationBCSM.tMidCallSpecificInfo:
    sequence: {midCallEvents: "[1] EventSpecificInformationBCSM.tMidCallSpecificInfo.midCallEvents optional"}
  EventSpecificInformationBCSM.tMidCallSpecificInfo.midCallEvents:
    choice: {dTMFDigitsCompleted: "[3] Digits", dTMFDigitsTimeOut: "[4] Digits"}
  EventSpecificInformationBCSM.tNoAnswerSpecificInfo:
    sequence: {callForwarded: "[50] null optional", forwardingDestinationNumber: "[52] CalledPartyNumber optional"}
  EventSpecificInformationSMS:
    choice:
      o-smsFailureSpecificInfo: "[0] EventSpecificInformationSMS.o-smsFailureSpecificInfo"
      o-smsSubmissionSpecificInfo: "[1] EventSpecificInformationSMS.o-smsSubmissionSpecificInfo"
      t-smsFailureSpecificInfo: "[2] EventSpecificInformationSMS.t-smsFailureSpecificInfo"
      t-smsDeliverySpecificInfo: "[3] EventSpecificInformationSMS.t-smsDeliverySpecificInfo"
  EventSpecificInformationSMS.o-smsFailureSpecificInfo: {sequence: {failureCause: "[0] MO-SMSCause optional"}}
  EventSpecificInformationSMS.o-smsSubmissionSpecificInfo: {sequence: {}}
  EventSpecificInformationSMS.t-smsDeliverySpecificInfo: {sequence: {}}
  EventSpecificInformationSMS.t-smsFailureSpecificInfo: {sequence: {failureCause: "[0] MT-SMSCause optional"}}
  EventTypeBCSM:
    enumerated: {collectedInfo: 2, analyzedInformation: 3, routeSelectFailure: 4, oCalledPartyBusy: 5, oNoAnswer: 6,
      oAnswer: 7, oMidCall: 8, oDisconnect: 9, oAbandon: 10, termAttemptAuthorized: 12, tBusy: 13, tNoAnswer: 14,
      tAnswer: 15, tMidCall: 16, tDisconnect: 17, tAbandon: 18, oTermSeized: 19, callAccepted: 27,
      oChangeOfPosition: 50, tChangeOfPosition: 51, oServiceChange: 52, tServiceChange: 53}
  EventTypeSMS:
    enumerated: {sms-CollectedInfo: 1, o-smsFailure: 2, o-smsSubmission: 3, sms-DeliveryRequested: 11, t-smsFailure: 12,
      t-smsDelivery: 13}
  Ext-BasicServiceCode:
    choice: {ext-BearerService: "[2] Ext-BearerServiceCode", ext-Teleservice: "[3] Ext-TeleserviceCode"}
  Ext-BearerServiceCode: bearer_service size=1..5
  Ext-QoS-Subscribed: octets size=1..9
  Ext-TeleserviceCode: teleservice size=1..5
  Ext2-QoS-Subscribed: octets size=1..3
  Ext3-QoS-Subscribed: octets size=1..2
  ExtensionContainer:
    sequence: {privateExtensionList: "[0] PrivateExtensionList optional", pcs-Extensions: "[1] PCS-Extensions optional"}
  ExtensionField:
    sequence:
      type: Code
      criticality: CriticalityType optional default=ignore
      value: {type: "[1] any", by: type, cases: {0.4.0.1.2: "null"}}
  Extensions: {sequence_of: ExtensionField, size: 1..10}
  FCIBillingChargingCharacteristics: containing CAMEL-FCIBillingChargingCharacteristics
  FCIGPRSBillingChargingCharacteristics: containing CAMEL-FCIGPRSBillingChargingCharacteristics
  FCISMSBillingChargingCharacteristics: containing CAMEL-FCISMSBillingChargingCharacteristics
  ForwardServiceInteractionInd:
    sequence:
      conferenceTreatmentIndicator: "[1] octets size=1 optional"
      callDiversionTreatmentIndicator: "[2] octets size=1 optional"
      callingPartyRestrictionIndicator: "[4] octets size=1 optional"
  FurnishChargingInformationArg: FCIBillingChargingCharacteristics
  FurnishChargingInformationGPRSArg: FCIGPRSBillingChargingCharacteristics
  FurnishChargingInformationSMSArg: FCISMSBillingChargingCharacteristics
  GPRS-QoS: {choice: {short-QoS-format: "[0] QoS-Subscribed", long-QoS-format: "[1] Ext-QoS-Subscribed"}}
  GPRS-QoS-Extension:
    sequence:
      supplement-to-long-QoS-format: "[0] Ext2-QoS-Subscribed"
      additionalSupplement: "[1] Ext3-QoS-Subscribed optional"
  GPRSCause: octets size=1
  GPRSChargingID: octets size=4
  GPRSEvent: {sequence: {gPRSEventType: "[0] GPRSEventType", monitorMode: "[1] MonitorMode"}}
  GPRSEventSpecificInformation:
    choice:
      attachChangeOfPositionSpecificInformation: "[0] GPRSEventSpecificInformation.attachChangeOfPositionSpecificInformation"
      pdp-ContextchangeOfPositionSpecificInformation: "[1] GPRSEventSpecificInformation.pdp-ContextchangeOfPositionSpecificInformation"
      detachSpecificInformation: "[2] GPRSEventSpecificInformation.detachSpecificInformation"
      disconnectSpecificInformation: "[3] GPRSEventSpecificInformation.disconnectSpecificInformation"
      pDPContextEstablishmentSpecificInformation: "[4] GPRSEventSpecificInformation.pDPContextEstablishmentSpecificInformation"
      pDPContextEstablishmentAcknowledgementSpecificInformation: "[5] GPRSEventSpecificInformation.pDPContextEstablishmentAcknowledgementSpecificInformation"
  GPRSEventSpecificInformation.attachChangeOfPositionSpecificInformation:
    sequence: {locationInformationGPRS: "[0] LocationInformationGPRS optional"}
  GPRSEventSpecificInformation.detachSpecificInformation:
    sequence: {initiatingEntity: "[0] InitiatingEntity optional", routeingAreaUpdate: "[1] null optional"}
  GPRSEventSpecificInformation.disconnectSpecificInformation:
    sequence: {initiatingEntity: "[0] InitiatingEntity optional", routeingAreaUpdate: "[1] null optional"}
  GPRSEventSpecificInformation.pDPContextEstablishmentAcknowledgementSpecificInformation:
    sequence:
      accessPointName: "[0] AccessPointName optional"
      chargingID: "[1] GPRSChargingID optional"
      endUserAddress: "[2] EndUserAddress optional"
      qualityOfService: "[3] QualityOfService optional"
      locationInformationGPRS: "[4] LocationInformationGPRS optional"
      timeAndTimeZone: "[5] TimeAndTimezone optional"
      gGSNAddress: "[6] GSN-Address optional"
  GPRSEventSpecificInformation.pDPContextEstablishmentSpecificInformation:
    sequence:
      accessPointName: "[0] AccessPointName optional"
      endUserAddress: "[1] EndUserAddress optional"
      qualityOfService: "[2] QualityOfService optional"
      locationInformationGPRS: "[3] LocationInformationGPRS optional"
      timeAndTimeZone: "[4] TimeAndTimezone optional"
      pDPInitiationType: "[5] PDPInitiationType optional"
      secondaryPDP-context: "[6] null optional"
  GPRSEventSpecificInformation.pdp-ContextchangeOfPositionSpecificInformation:
    sequence:
      accessPointName: "[0] AccessPointName optional"
      chargingID: "[1] GPRSChargingID optional"
      locationInformationGPRS: "[2] LocationInformationGPRS optional"
      endUserAddress: "[3] EndUserAddress optional"
      qualityOfService: "[4] QualityOfService optional"
      timeAndTimeZone: "[5] TimeAndTimezone optional"
      gGSNAddress: "[6] GSN-Address optional"
  GPRSEventType:
    enumerated: {attach: 1, attachChangeOfPosition: 2, detached: 3, pdp-ContextEstablishment: 11,
      pdp-ContextEstablishmentAcknowledgement: 12, disonnect: 13, pdp-ContextChangeOfPosition: 14}
  GPRSMSClass:
    sequence:
      mSNetworkCapability: "[0] MSNetworkCapability"
      mSRadioAccessCapability: "[1] MSRadioAccessCapability optional"
  GSN-Address: gsn_address size=5..17
  GapCriteria: {choice: {basicGapCriteria: BasicGapCriteria, compoundGapCriteria: CompoundCriteria}}
  GapIndicators: {sequence: {duration: "[0] Duration", gapInterval: "[1] Interval"}}
  GapOnService: {sequence: {serviceKey: "[0] ServiceKey"}}
  GapTreatment: {choice: {informationToSend: "[0] InformationToSend", releaseCause: "[1] Cause"}}
  GenericNumber: generic_number size=3..11
  GenericNumbers: {set_of: GenericNumber, size: 1..5}
  GeodeticInformation: octets size=10
  GeographicalInformation: position size=8
  HighLayerCompatibility: high_layer size=2
  IMEI: tbcd size=8
  IMSI: tbcd size=3..8
  IPRoutingAddress: CalledPartyNumber
  IPSSPCapabilities: ssp_capabilities size=1..4
  ISDN-AddressString: address size=1..9
  InbandInfo:
    sequence:
      messageID: "[0] MessageID"
      numberOfRepetitions: "[1] integer values=1..127 optional"
      duration: "[2] integer values=0..32767 optional"
      interval: "[3] integer values=0..32767 optional"
  InformationToSend: {choice: {inbandInfo: "[0] InbandInfo", tone: "[1] Tone"}}
  InitialDPArg:
    sequence:
      serviceKey: "[0] ServiceKey"
      calledPartyNumber: "[2] CalledPartyNumber optional"
      callingPartyNumber: "[3] CallingPartyNumber optional"
      callingPartysCategory: "[5] CallingPartysCategory optional"
      cGEncountered: "[7] CGEncountered optional"
      iPSSPCapabilities: "[8] IPSSPCapabilities optional"
      locationNumber: "[10] LocationNumber optional"
      originalCalledPartyID: "[12] OriginalCalledPartyID optional"
      extensions: "[15] Extensions optional"
      highLayerCompatibility: "[23] HighLayerCompatibility optional"
      additionalCallingPartyNumber: "[25] AdditionalCallingPartyNumber optional"
      bearerCapability: "[27] BearerCapability optional"
      eventTypeBCSM: "[28] EventTypeBCSM optional"
      redirectingPartyID: "[29] RedirectingPartyID optional"
      redirectionInformation: "[30] RedirectionInformation optional"
      cause: "[17] Cause optional"
      serviceInteractionIndicatorsTwo: "[32] ServiceInteractionIndicatorsTwo optional"
      carrier: "[37] Carrier optional"
      cug-Index: "[45] CUG-Index optional"
      cug-Interlock: "[46] CUG-Interlock optional"
      cug-OutgoingAccess: "[47] null optional"
      iMSI: "[50] IMSI optional"
      subscriberState: "[51] SubscriberState optional"
      locationInformation: "[52] LocationInformation optional"
      ext-basicServiceCode: "[53] Ext-BasicServiceCode optional"
      callReferenceNumber: "[54] CallReferenceNumber optional"
      mscAddress: "[55] ISDN-AddressString optional"
      calledPartyBCDNumber: "[56] CalledPartyBCDNumber optional"
      timeAndTimezone: "[57] TimeAndTimezone optional"
      callForwardingSS-Pending: "[58] null optional"
      initialDPArgExtension: "[59] InitialDPArgExtension optional"
  InitialDPArgExtension:
    sequence:
      gmscAddress: "[0] ISDN-AddressString optional"
      forwardingDestinationNumber: "[1] CalledPartyNumber optional"
      ms-Classmark2: "[2] MS-Classmark2 optional"
      iMEI: "[3] IMEI optional"
      supportedCamelPhases: "[4] SupportedCamelPhases optional"
      offeredCamel4Functionalities: "[5] OfferedCamel4Functionalities optional"
      bearerCapability2: "[6] BearerCapability optional"
      ext-basicServiceCode2: "[7] Ext-BasicServiceCode optional"
      highLayerCompatibility2: "[8] HighLayerCompatibility optional"
      lowLayerCompatibility: "[9] LowLayerCompatibility optional"
      lowLayerCompatibility2: "[10] LowLayerCompatibility optional"
      enhancedDialledServicesAllowed: "[11] null optional"
      uu-Data: "[12] UU-Data optional"
      collectInformationAllowed: "[13] null optional"
      releaseCallArgExtensionAllowed: "[14] null optional"
  InitialDPGPRSArg:
    sequence:
      serviceKey: "[0] ServiceKey"
      gPRSEventType: "[1] GPRSEventType"
      mSISDN: "[2] ISDN-AddressString"
      iMSI: "[3] IMSI"
      timeAndTimeZone: "[4] TimeAndTimezone"
      gPRSMSClass: "[5] GPRSMSClass optional"
      endUserAddress: "[6] EndUserAddress optional"
      qualityOfService: "[7] QualityOfService optional"
      accessPointName: "[8] AccessPointName optional"
      routeingAreaIdentity: "[9] RAIdentity optional"
      chargingID: "[10] GPRSChargingID optional"
      sGSNCapabilities: "[11] SGSNCapabilities optional"
      locationInformationGPRS: "[12] LocationInformationGPRS optional"
      pDPInitiationType: "[13] PDPInitiationType optional"
      extensions: "[14] Extensions optional"
      gGSNAddress: "[15] GSN-Address optional"
      secondaryPDP-context: "[16] null optional"
      iMEI: "[17] IMEI optional"
  InitialDPSMSArg:
    sequence:
      serviceKey: "[0] ServiceKey"
      destinationSubscriberNumber: "[1] CalledPartyBCDNumber optional"
      callingPartyNumber: "[2] SMS-AddressString optional"
      eventTypeSMS: "[3] EventTypeSMS optional"
      iMSI: "[4] IMSI optional"
      locationInformationMSC: "[5] LocationInformation optional"
      locationInformationGPRS: "[6] LocationInformationGPRS optional"
      sMSCAddress: "[7] ISDN-AddressString optional"
      timeAndTimezone: "[8] TimeAndTimezone optional"
      tPShortMessageSpecificInfo: "[9] TPShortMessageSpecificInfo optional"
      tPProtocolIdentifier: "[10] TPProtocolIdentifier optional"
      tPDataCodingScheme: "[11] TPDataCodingScheme optional"
      tPValidityPeriod: "[12] TPValidityPeriod optional"
      extensions: "[13] Extensions optional"
      smsReferenceNumber: "[14] CallReferenceNumber optional"
      mscAddress: "[15] ISDN-AddressString optional"
      sgsn-Number: "[16] ISDN-AddressString optional"
      ms-Classmark2: "[17] MS-Classmark2 optional"
      gPRSMSClass: "[18] GPRSMSClass optional"
      iMEI: "[19] IMEI optional"
      calledPartyNumber: "[20] ISDN-AddressString optional"
  InitiateCallAttemptArg:
    sequence:
      destinationRoutingAddress: "[0] DestinationRoutingAddress"
      extensions: "[4] Extensions optional"
      legToBeCreated: "[5] LegID optional"
      newCallSegment: "[6] CallSegmentID optional"
      callingPartyNumber: "[30] CallingPartyNumber optional"
      callReferenceNumber: "[51] CallReferenceNumber optional"
      gsmSCFAddress: "[52] ISDN-AddressString optional"
      suppress-T-CSI: "[53] null optional"
  InitiateCallAttemptRes:
    sequence:
      supportedCamelPhases: "[0] SupportedCamelPhases optional"
      offeredCamel4Functionalities: "[1] OfferedCamel4Functionalities optional"
      extensions: "[2] Extensions optional"
      releaseCallArgExtensionAllowed: "[3] null optional"
  InitiatingEntity: {enumerated: {mobileStation: 0, sgsn: 1, hlr: 2, ggsn: 3}}
  InitiatorOfServiceChange: {enumerated: {a-side: 0, b-side: 1}}
  Integer4: integer values=0..2147483647
  Interval: integer values=-1..60000
  InvokeID: integer values=-128..127
  LAIFixedLength: location_area size=5
  LSAIdentity: octets size=3
  LegID: {choice: {sendingSideID: "[0] LegType-2", receivingSideID: "[1] LegType-2"}}
  LegOrCallSegment: {choice: {callSegmentID: "[0] CallSegmentID", legID: "[1] LegID"}}
  LegType: leg size=1
  LegType-2: leg size=1
  LocationInformation:
    sequence:
      ageOfLocationInformation: AgeOfLocationInformation optional
      geographicalInformation: "[0] GeographicalInformation optional"
      vlr-number: "[1] ISDN-AddressString optional"
      locationNumber: "[2] LocationNumber-2 optional"
      cellGlobalIdOrServiceAreaIdOrLAI: "[3] CellGlobalIdOrServiceAreaIdOrLAI optional"
      extensionContainer: "[4] ExtensionContainer optional"
      selectedLSA-Id: "[5] LSAIdentity optional"
      msc-Number: "[6] ISDN-AddressString optional"
      geodeticInformation: "[7] GeodeticInformation optional"
      currentLocationRetrieved: "[8] null optional"
      sai-Present: "[9] null optional"
      locationInformationEPS: "[10] LocationInformationEPS optional"
      userCSGInformation: "[11] UserCSGInformation optional"
  LocationInformationEPS:
    sequence:
      e-utranCellGlobalIdentity: "[0] E-UTRAN-CGI optional"
      trackingAreaIdentity: "[1] TA-Id optional"
      extensionContainer: "[2] ExtensionContainer optional"
      geographicalInformation: "[3] GeographicalInformation optional"
      geodeticInformation: "[4] GeodeticInformation optional"
      currentLocationRetrieved: "[5] null optional"
      ageOfLocationInformation: "[6] AgeOfLocationInformation optional"
      mme-Name: "[7] DiameterIdentity optional"
  LocationInformationGPRS:
    sequence:
      cellGlobalIdOrServiceAreaIdOrLAI: "[0] cell size=5..7 optional"
      routeingAreaIdentity: "[1] RAIdentity optional"
      geographicalInformation: "[2] GeographicalInformation optional"
      sgsn-Number: "[3] ISDN-AddressString optional"
      selectedLSAIdentity: "[4] LSAIdentity optional"
      extensionContainer: "[5] ExtensionContainer optional"
      sai-Present: "[6] null optional"
      userCSGInformation: "[7] UserCSGInformation optional"
  LocationNumber: calling_number size=2..10
  LocationNumber-2: calling_number size=2..10
  LowLayerCompatibility: octets size=1..16
  MO-SMSCause:
    enumerated: {systemFailure: 0, unexpectedDataValue: 1, facilityNotSupported: 2, sM-DeliveryFailure: 3,
      releaseFromRadioInterface: 4}
  MS-Classmark2: octets size=3
  MSNetworkCapability: octets size=1..8
  MSRadioAccessCapability: octets size=1..50
  MT-SMSCause: octets size=1
  MessageID:
    choice:
      elementaryMessageID: "[0] Integer4"
      text: "[1] MessageID.text"
      elementaryMessageIDs: "[29] MessageID.elementaryMessageIDs"
      variableMessage: "[30] MessageID.variableMessage"
  MessageID.elementaryMessageIDs: {sequence_of: Integer4, size: 1..16}
  MessageID.text: {sequence: {messageContent: "[0] text size=1..127", attributes: "[1] octets size=2..10 optional"}}
  MessageID.variableMessage:
    sequence: {elementaryMessageID: "[0] Integer4", variableParts: "[1] MessageID.variableMessage.variableParts"}
  MessageID.variableMessage.variableParts: {sequence_of: VariablePart, size: 1..5}
  MetDPCriteriaList: {sequence_of: MetDPCriterion, size: 1..10}
  MetDPCriterion:
    choice:
      enteringCellGlobalId: "[0] CellGlobalIdOrServiceAreaIdFixedLength"
      leavingCellGlobalId: "[1] CellGlobalIdOrServiceAreaIdFixedLength"
      enteringServiceAreaId: "[2] CellGlobalIdOrServiceAreaIdFixedLength"
      leavingServiceAreaId: "[3] CellGlobalIdOrServiceAreaIdFixedLength"
      enteringLocationAreaId: "[4] LAIFixedLength"
      leavingLocationAreaId: "[5] LAIFixedLength"
      inter-SystemHandOverToUMTS: "[6] null"
      inter-SystemHandOverToGSM: "[7] null"
      inter-PLMNHandOver: "[8] null"
      inter-MSCHandOver: "[9] null"
      metDPCriterionAlt: "[10] MetDPCriterionAlt"
  MetDPCriterionAlt: {sequence: {}}
  MidCallControlInfo:
    sequence:
      minimumNumberOfDigits: "[0] integer values=1..30 optional default=1"
      maximumNumberOfDigits: "[1] integer values=1..30 optional default=30"
      endOfReplyDigit: "[2] octets size=1..2 optional"
      cancelDigit: "[3] octets size=1..2 optional"
      startDigit: "[4] octets size=1..2 optional"
      interDigitTimeout: "[6] integer values=1..127 optional default=10"
  MiscCallInfo:
    sequence: {messageType: "[0] MiscCallInfo.messageType", dpAssignment: "[1] MiscCallInfo.dpAssignment optional"}
  MiscCallInfo.dpAssignment: {enumerated: {individualLine: 0, groupBased: 1, officeBased: 2}}
  MiscCallInfo.messageType: {enumerated: {request: 0, notification: 1}}
  MonitorMode: {enumerated: {interrupted: 0, notifyAndContinue: 1, transparent: 2}}
  MoveLegArg: {sequence: {legIDToMove: "[0] LegID", extensions: "[2] Extensions optional"}}
  NAOliInfo: octets size=1
  NatureOfServiceChange: {enumerated: {userInitiated: 0, networkInitiated: 1}}
  NotReachableReason: {enumerated: {msPurged: 0, imsiDetached: 1, restrictedArea: 2, notRegistered: 3}}
  NumberOfDigits: integer values=1..255
  OCSIApplicable: "null"
  OfferedCamel4Functionalities:
    type: bits
    bit_size: 15..64
    names: {initiateCallAttempt: 0, splitLeg: 1, moveLeg: 2, disconnectLeg: 3, entityReleased: 4, dfc-WithArgument: 5,
      playTone: 6, dtmf-MidCall: 7, chargingIndicator: 8, alertingDP: 9, locationAtAlerting: 10, changeOfPositionDP: 11,
      or-Interactions: 12, warningToneEnhancements: 13, cf-Enhancements: 14, subscribedEnhancedDialledServices: 15,
      servingNetworkEnhancedDialledServices: 16, criteriaForChangeOfPositionDP: 17, serviceChangeDP: 18,
      collectInformation: 19}
  OriginalCalledPartyID: called_number size=2..10
  PCS-Extensions: {sequence: {}}
  PDPID: octets size=1
  PDPInitiationType: {enumerated: {mSInitiated: 0, networkInitiated: 1}}
  PlayAnnouncementArg:
    sequence:
      informationToSend: "[0] InformationToSend"
      disconnectFromIPForbidden: "[1] boolean optional default=true"
      requestAnnouncementCompleteNotification: "[2] boolean optional default=true"
      extensions: "[3] Extensions optional"
      callSegmentID: "[5] CallSegmentID optional"
      requestAnnouncementStartedNotification: "[51] boolean optional default=false"
  PlayToneArg:
    sequence: {legOrCallSegment: "[0] LegOrCallSegment", bursts: "[1] Burst", extensions: "[2] Extensions optional"}
  PrivateExtension: {sequence: {extId: oid, extType: any optional}}
  PrivateExtensionList: {sequence_of: PrivateExtension, size: 1..10}
  PromptAndCollectUserInformationArg:
    sequence:
      collectedInfo: "[0] CollectedInfo"
      disconnectFromIPForbidden: "[1] boolean optional default=true"
      informationToSend: "[2] InformationToSend optional"
      extensions: "[3] Extensions optional"
      callSegmentID: "[4] CallSegmentID optional"
      requestAnnouncementStartedNotification: "[51] boolean optional default=false"
  QoS-Subscribed: octets size=3
  QualityOfService:
    sequence:
      requested-QoS: "[0] GPRS-QoS optional"
      subscribed-QoS: "[1] GPRS-QoS optional"
      negotiated-QoS: "[2] GPRS-QoS optional"
      requested-QoS-Extension: "[3] GPRS-QoS-Extension optional"
      subscribed-QoS-Extension: "[4] GPRS-QoS-Extension optional"
      negotiated-QoS-Extension: "[5] GPRS-QoS-Extension optional"
  RAIdentity: routing_area size=6
  RPCause: octets size=1
  ReceivedInformationArg: {choice: {digitsResponse: "[0] generic_digits size=2..16"}}
  ReceivingSideID: {choice: {receivingSideID: "[1] LegType"}}
  RedirectingPartyID: called_number size=2..10
  RedirectionInformation: redirection size=2
  ReleaseCallArg:
    choice: {allCallSegments: AllCallSegments, allCallSegmentsWithExtension: "[2] AllCallSegmentsWithExtension"}
  ReleaseGPRSArg: {sequence: {gprsCause: "[0] GPRSCause", pDPID: "[1] PDPID optional"}}
  ReleaseSMSArg: RPCause
  RequestReportBCSMEventArg:
    sequence: {bcsmEvents: "[0] RequestReportBCSMEventArg.bcsmEvents", extensions: "[2] Extensions optional"}
  RequestReportBCSMEventArg.bcsmEvents: {sequence_of: BCSMEvent, size: 1..30}
  RequestReportGPRSEventArg:
    sequence: {gPRSEvent: "[0] RequestReportGPRSEventArg.gPRSEvent", pDPID: "[1] PDPID optional"}
  RequestReportGPRSEventArg.gPRSEvent: {sequence_of: GPRSEvent, size: 1..10}
  RequestReportSMSEventArg:
    sequence: {sMSEvents: "[0] RequestReportSMSEventArg.sMSEvents", extensions: "[10] Extensions optional"}
  RequestReportSMSEventArg.sMSEvents: {sequence_of: SMSEvent, size: 1..10}
  RequestedInfoError.parameter: {enumerated: {unknownRequestedInfo: 1, requestedInfoNotAvailable: 2}}
  RequestedInformation:
    sequence:
      requestedInformationType: "[0] RequestedInformationType"
      requestedInformationValue: "[1] RequestedInformationValue"
  RequestedInformationList: {sequence_of: RequestedInformation, size: 1..4}
  RequestedInformationType:
    enumerated: {callAttemptElapsedTime: 0, callStopTime: 1, callConnectedElapsedTime: 2, releaseCause: 30}
  RequestedInformationTypeList: {sequence_of: RequestedInformationType, size: 1..4}
  RequestedInformationValue:
    choice:
      callAttemptElapsedTimeValue: "[0] integer values=0..255"
      callStopTimeValue: "[1] DateAndTime"
      callConnectedElapsedTimeValue: "[2] Integer4"
      releaseCauseValue: "[30] Cause"
  ResetTimerArg:
    sequence:
      timerID: "[0] TimerID optional default=tssf"
      timervalue: "[1] TimerValue"
      extensions: "[2] Extensions optional"
      callSegmentID: "[3] CallSegmentID optional"
  ResetTimerGPRSArg: {sequence: {timerID: "[0] TimerID optional default=tssf", timervalue: "[1] TimerValue"}}
  ResetTimerSMSArg:
    sequence:
      timerID: "[0] TimerID optional default=tssf"
      timervalue: "[1] TimerValue"
      extensions: "[2] Extensions optional"
  SCIBillingChargingCharacteristics: containing CAMEL-SCIBillingChargingCharacteristics
  SCIGPRSBillingChargingCharacteristics: containing CAMEL-SCIGPRSBillingChargingCharacteristics
  SGSNCapabilities: octets size=1
  SMS-AddressString: AddressString size=1..11
  SMSEvent: {sequence: {eventTypeSMS: "[0] EventTypeSMS", monitorMode: "[1] MonitorMode"}}
  ScfID: octets size=2..25
  SendChargingInformationArg:
    sequence:
      sCIBillingChargingCharacteristics: "[0] SCIBillingChargingCharacteristics"
      partyToCharge: "[1] SendingSideID"
      extensions: "[2] Extensions optional"
  SendChargingInformationGPRSArg:
    sequence: {sCIGPRSBillingChargingCharacteristics: "[0] SCIGPRSBillingChargingCharacteristics"}
  SendingSideID: {choice: {sendingSideID: "[0] LegType"}}
  ServiceInteractionIndicatorsTwo:
    sequence:
      forwardServiceInteractionInd: "[0] ForwardServiceInteractionInd optional"
      backwardServiceInteractionInd: "[1] BackwardServiceInteractionInd optional"
      bothwayThroughConnectionInd: "[2] BothwayThroughConnectionInd optional"
      connectedNumberTreatmentInd: "[4] ConnectedNumberTreatmentInd optional"
      nonCUGCall: "[13] null optional"
      holdTreatmentIndicator: "[50] octets size=1 optional"
      cwTreatmentIndicator: "[51] octets size=1 optional"
      ectTreatmentIndicator: "[52] octets size=1 optional"
  ServiceKey: Integer4
  SpecializedResourceReportArg: {choice: {allAnnouncementsComplete: "[50] null", firstAnnouncementStarted: "[51] null"}}
  SplitLegArg:
    sequence:
      legToBeSplit: "[0] LegID"
      newCallSegment: "[1] CallSegmentID optional"
      extensions: "[2] Extensions optional"
  SubscriberState:
    choice:
      assumedIdle: "[0] null"
      camelBusy: "[1] null"
      netDetNotReachable: NotReachableReason
      notProvidedFromVLR: "[2] null"
  SupportedCamelPhases: {type: bits, bit_size: 1..16, names: {phase1: 0, phase2: 1, phase3: 2, phase4: 3}}
  SuppressionOfAnnouncement: "null"
  TA-Id: tracking_area size=5
  TPDataCodingScheme: octets size=1
  TPProtocolIdentifier: octets size=1
  TPShortMessageSpecificInfo: octets size=1
  TPValidityPeriod: octets size=1..7
  TaskRefused.parameter: {enumerated: {generic: 0, unobtainable: 1, congestion: 2}}
  TimeAndTimezone: time_and_zone size=8
  TimeIfNoTariffSwitch: integer values=0..864000
  TimeIfTariffSwitch:
    sequence:
      timeSinceTariffSwitch: "[0] integer values=0..864000"
      tariffSwitchInterval: "[1] integer values=1..864000 optional"
  TimeInformation:
    choice: {timeIfNoTariffSwitch: "[0] TimeIfNoTariffSwitch", timeIfTariffSwitch: "[1] TimeIfTariffSwitch"}
  TimerID: {enumerated: {tssf: 0}}
  TimerValue: Integer4
  Tone: {sequence: {toneID: "[0] Integer4", duration: "[1] Integer4 optional"}}
  TransferredVolume:
    choice:
      volumeIfNoTariffSwitch: "[0] integer values=0..4294967295"
      volumeIfTariffSwitch: "[1] TransferredVolume.volumeIfTariffSwitch"
  TransferredVolume.volumeIfTariffSwitch:
    sequence:
      volumeSinceLastTariffSwitch: "[0] integer values=0..4294967295"
      volumeTariffSwitchInterval: "[1] integer values=0..4294967295 optional"
  TransferredVolumeRollOver:
    choice:
      rO-VolumeIfNoTariffSwitch: "[0] integer values=0..255"
      rO-VolumeIfTariffSwitch: "[1] TransferredVolumeRollOver.rO-VolumeIfTariffSwitch"
  TransferredVolumeRollOver.rO-VolumeIfTariffSwitch:
    sequence:
      rO-VolumeSinceLastTariffSwitch: "[0] integer values=0..255 optional"
      rO-VolumeTariffSwitchInterval: "[1] integer values=0..255 optional"
  UU-Data:
    sequence:
      uuIndicator: "[0] UUIndicator optional"
      uui: "[1] UUI optional"
      uusCFInteraction: "[2] null optional"
      extensionContainer: "[3] ExtensionContainer optional"
  UUI: octets size=1..131
  UUIndicator: octets size=1
  UnavailableNetworkResource:
    enumerated: {unavailableResources: 0, componentFailure: 1, basicCallProcessingException: 2,
      resourceStatusFailure: 3, endUserFailure: 4}
  UserCSGInformation:
    sequence:
      csg-Id: "[0] CSG-Id"
      extensionContainer: "[1] ExtensionContainer optional"
      accessMode: "[2] octets size=1 optional"
      cmi: "[3] octets size=1 optional"
  VariablePart:
    choice:
      integer: "[0] Integer4"
      number: "[1] generic_digits size=2..16"
      time: "[2] octets size=2"
      date: "[3] octets size=4"
      price: "[4] octets size=4"
