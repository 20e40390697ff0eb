# Types follow the newest version of each operation.
format: 1
name: map
description: Mobile Application Part, 3GPP TS 29.002.
subsystems: [5, 6, 7, 8, 9, 10, 145, 147, 149, 150]

contexts:
  networkLocUpContext-v1: 0.4.0.0.1.0.1.1
  networkLocUpContext-v2: 0.4.0.0.1.0.1.2
  networkLocUpContext-v3: 0.4.0.0.1.0.1.3
  locationCancellationContext-v1: 0.4.0.0.1.0.2.1
  locationCancellationContext-v2: 0.4.0.0.1.0.2.2
  locationCancellationContext-v3: 0.4.0.0.1.0.2.3
  roamingNumberEnquiryContext-v1: 0.4.0.0.1.0.3.1
  roamingNumberEnquiryContext-v2: 0.4.0.0.1.0.3.2
  roamingNumberEnquiryContext-v3: 0.4.0.0.1.0.3.3
  istAlertingContext-v3: 0.4.0.0.1.0.4.3
  locationInfoRetrievalContext-v1: 0.4.0.0.1.0.5.1
  locationInfoRetrievalContext-v2: 0.4.0.0.1.0.5.2
  locationInfoRetrievalContext-v3: 0.4.0.0.1.0.5.3
  callControlTransferContext-v3: 0.4.0.0.1.0.6.3
  callControlTransferContext-v4: 0.4.0.0.1.0.6.4
  reportingContext-v3: 0.4.0.0.1.0.7.3
  callCompletionContext-v3: 0.4.0.0.1.0.8.3
  serviceTerminationContext-v3: 0.4.0.0.1.0.9.3
  resetContext-v1: 0.4.0.0.1.0.10.1
  resetContext-v2: 0.4.0.0.1.0.10.2
  resetContext-v3: 0.4.0.0.1.0.10.3
  handoverControlContext-v1: 0.4.0.0.1.0.11.1
  handoverControlContext-v2: 0.4.0.0.1.0.11.2
  handoverControlContext-v3: 0.4.0.0.1.0.11.3
  sIWFSAllocationContext-v3: 0.4.0.0.1.0.12.3
  equipmentMngtContext-v1: 0.4.0.0.1.0.13.1
  equipmentMngtContext-v2: 0.4.0.0.1.0.13.2
  equipmentMngtContext-v3: 0.4.0.0.1.0.13.3
  infoRetrievalContext-v1: 0.4.0.0.1.0.14.1
  infoRetrievalContext-v2: 0.4.0.0.1.0.14.2
  infoRetrievalContext-v3: 0.4.0.0.1.0.14.3
  interVlrInfoRetrievalContext-v2: 0.4.0.0.1.0.15.2
  interVlrInfoRetrievalContext-v3: 0.4.0.0.1.0.15.3
  subscriberDataMngtContext-v1: 0.4.0.0.1.0.16.1
  subscriberDataMngtContext-v2: 0.4.0.0.1.0.16.2
  subscriberDataMngtContext-v3: 0.4.0.0.1.0.16.3
  tracingContext-v1: 0.4.0.0.1.0.17.1
  tracingContext-v2: 0.4.0.0.1.0.17.2
  tracingContext-v3: 0.4.0.0.1.0.17.3
  networkFunctionalSsContext-v1: 0.4.0.0.1.0.18.1
  networkFunctionalSsContext-v2: 0.4.0.0.1.0.18.2
  networkUnstructuredSsContext-v2: 0.4.0.0.1.0.19.2
  shortMsgGatewayContext-v1: 0.4.0.0.1.0.20.1
  shortMsgGatewayContext-v2: 0.4.0.0.1.0.20.2
  shortMsgGatewayContext-v3: 0.4.0.0.1.0.20.3
  shortMsgRelayContext-v1: 0.4.0.0.1.0.21.1
  shortMsgMO-RelayContext-v2: 0.4.0.0.1.0.21.2
  shortMsgMO-RelayContext-v3: 0.4.0.0.1.0.21.3
  subscriberDataModificationNotificationContext-v3: 0.4.0.0.1.0.22.3
  shortMsgAlertContext-v1: 0.4.0.0.1.0.23.1
  shortMsgAlertContext-v2: 0.4.0.0.1.0.23.2
  mwdMngtContext-v1: 0.4.0.0.1.0.24.1
  mwdMngtContext-v2: 0.4.0.0.1.0.24.2
  mwdMngtContext-v3: 0.4.0.0.1.0.24.3
  shortMsgMT-RelayContext-v2: 0.4.0.0.1.0.25.2
  shortMsgMT-RelayContext-v3: 0.4.0.0.1.0.25.3
  imsiRetrievalContext-v2: 0.4.0.0.1.0.26.2
  msPurgingContext-v2: 0.4.0.0.1.0.27.2
  msPurgingContext-v3: 0.4.0.0.1.0.27.3
  subscriberInfoEnquiryContext-v3: 0.4.0.0.1.0.28.3
  anyTimeInfoEnquiryContext-v3: 0.4.0.0.1.0.29.3
  groupCallControlContext-v3: 0.4.0.0.1.0.31.3
  gprsLocationUpdateContext-v3: 0.4.0.0.1.0.32.3
  gprsLocationInfoRetrievalContext-v3: 0.4.0.0.1.0.33.3
  gprsLocationInfoRetrievalContext-v4: 0.4.0.0.1.0.33.4
  failureReportContext-v3: 0.4.0.0.1.0.34.3
  gprsNotifyContext-v3: 0.4.0.0.1.0.35.3
  ss-InvocationNotificationContext-v3: 0.4.0.0.1.0.36.3
  locationSvcGatewayContext-v3: 0.4.0.0.1.0.37.3
  locationSvcEnquiryContext-v3: 0.4.0.0.1.0.38.3
  authenticationFailureReportContext-v3: 0.4.0.0.1.0.39.3
  secureTransportHandlingContext-v3: 0.4.0.0.1.0.40.3
  shortMsgMT-Relay-VGCS-Context-v3: 0.4.0.0.1.0.41.3
  mm-EventReportingContext-v3: 0.4.0.0.1.0.42.3
  anyTimeInfoHandlingContext-v3: 0.4.0.0.1.0.43.3
  resourceManagementContext-v3: 0.4.0.0.1.0.44.3
  groupCallInfoRetrievalContext-v3: 0.4.0.0.1.0.45.3
  vcsgLocationUpdateContext-v3: 0.4.0.0.1.0.46.3
  vcsgLocationCancellationContext-v3: 0.4.0.0.1.0.47.3

operations:
  updateLocation: {code: 2, argument: UpdateLocationArg, result: UpdateLocationRes}
  cancelLocation: {code: 3, argument: CancelLocationArg, result: ExtensionOnly}
  provideRoamingNumber: {code: 4, argument: ProvideRoamingNumberArg, result: ProvideRoamingNumberRes}
  noteSubscriberDataModified: {code: 5}
  resumeCallHandling: {code: 6}
  insertSubscriberData: {code: 7, argument: InsertSubscriberDataArg, result: InsertSubscriberDataRes}
  deleteSubscriberData: {code: 8, argument: DeleteSubscriberDataArg, result: DeleteSubscriberDataRes}
  sendParameters: {code: 9}
  registerSS: {code: 10}
  eraseSS: {code: 11}
  activateSS: {code: 12}
  deactivateSS: {code: 13}
  interrogateSS: {code: 14}
  authenticationFailureReport: {code: 15}
  registerPassword: {code: 17}
  getPassword: {code: 18}
  processUnstructuredSS-Data: {code: 19}
  releaseResources: {code: 20}
  mt-ForwardSM-VGCS: {code: 21}
  sendRoutingInfo: {code: 22, argument: SendRoutingInfoArg, result: SendRoutingInfoRes}
  updateGprsLocation: {code: 23, argument: UpdateGprsLocationArg, result: UpdateGprsLocationRes}
  sendRoutingInfoForGprs: {code: 24}
  failureReport: {code: 25}
  noteMsPresentForGprs: {code: 26}
  performHandover: {code: 28}
  sendEndSignal: {code: 29}
  performSubsequentHandover: {code: 30}
  provideSIWFSNumber: {code: 31}
  sIWFSSignallingModify: {code: 32}
  processAccessSignalling: {code: 33}
  forwardAccessSignalling: {code: 34}
  noteInternalHandover: {code: 35}
  cancelVcsgLocation: {code: 36}
  reset: {code: 37, argument: ResetArg}
  forwardCheckSS-Indication: {code: 38}
  prepareGroupCall: {code: 39}
  sendGroupCallEndSignal: {code: 40}
  processGroupCallSignalling: {code: 41}
  forwardGroupCallSignalling: {code: 42}
  checkIMEI: {code: 43, argument: CheckIMEI-Arg, result: CheckIMEI-Res}
  mt-ForwardSM: {code: 44, argument: MT-ForwardSM-Arg, result: MT-ForwardSM-Res}
  sendRoutingInfoForSM: {code: 45, argument: RoutingInfoForSM-Arg, result: RoutingInfoForSM-Res}
  mo-ForwardSM: {code: 46, argument: MO-ForwardSM-Arg, result: MO-ForwardSM-Res}
  reportSM-DeliveryStatus: {code: 47, argument: ReportSM-DeliveryStatusArg, result: ReportSM-DeliveryStatusRes}
  noteSubscriberPresent: {code: 48}
  alertServiceCentreWithoutResult: {code: 49, argument: AlertServiceCentreArg}
  activateTraceMode: {code: 50}
  deactivateTraceMode: {code: 51}
  traceSubscriberActivity: {code: 52}
  updateVcsgLocation: {code: 53}
  beginSubscriberActivity: {code: 54}
  sendIdentification: {code: 55}
  sendAuthenticationInfo: {code: 56, argument: SendAuthenticationInfoArg, result: SendAuthenticationInfoRes}
  restoreData: {code: 57, argument: RestoreDataArg, result: RestoreDataRes}
  sendIMSI: {code: 58, argument: SendIMSI-Arg, result: SendIMSI-Res}
  processUnstructuredSS-Request: {code: 59, argument: USSD-Arg, result: USSD-Res}
  unstructuredSS-Request: {code: 60, argument: USSD-Arg, result: USSD-Res}
  unstructuredSS-Notify: {code: 61, argument: USSD-Arg}
  anyTimeSubscriptionInterrogation: {code: 62}
  informServiceCentre: {code: 63, argument: InformServiceCentreArg}
  alertServiceCentre: {code: 64, argument: AlertServiceCentreArg}
  anyTimeModification: {code: 65}
  readyForSM: {code: 66, argument: ReadyForSM-Arg, result: ExtensionOnly}
  purgeMS: {code: 67, argument: PurgeMS-Arg, result: PurgeMS-Res}
  prepareHandover: {code: 68}
  prepareSubsequentHandover: {code: 69}
  provideSubscriberInfo: {code: 70, argument: ProvideSubscriberInfoArg, result: ProvideSubscriberInfoRes}
  anyTimeInterrogation: {code: 71, argument: AnyTimeInterrogationArg, result: AnyTimeInterrogationRes}
  ss-InvocationNotification: {code: 72}
  setReportingState: {code: 73}
  statusReport: {code: 74}
  remoteUserFree: {code: 75}
  registerCC-Entry: {code: 76}
  eraseCC-Entry: {code: 77}
  secureTransportClass1: {code: 78}
  secureTransportClass2: {code: 79}
  secureTransportClass3: {code: 80}
  secureTransportClass4: {code: 81}
  provideSubscriberLocation: {code: 83}
  sendGroupCallInfo: {code: 84}
  sendRoutingInfoForLCS: {code: 85}
  subscriberLocationReport: {code: 86}
  ist-Alert: {code: 87}
  ist-Command: {code: 88}
  noteMM-Event: {code: 89}

errors:
  unknownSubscriber: {code: 1, parameter: UnknownSubscriberParam}
  unknownBaseStation: {code: 2}
  unknownMSC: {code: 3}
  secureTransportError: {code: 4}
  unidentifiedSubscriber: {code: 5, parameter: ExtensionOnly}
  absentSubscriberSM: {code: 6, parameter: AbsentSubscriberSM-Param}
  unknownEquipment: {code: 7}
  roamingNotAllowed: {code: 8, parameter: RoamingNotAllowedParam}
  illegalSubscriber: {code: 9, parameter: ExtensionOnly}
  bearerServiceNotProvisioned: {code: 10, parameter: ExtensionOnly}
  teleserviceNotProvisioned: {code: 11, parameter: ExtensionOnly}
  illegalEquipment: {code: 12, parameter: ExtensionOnly}
  callBarred: {code: 13, parameter: CallBarredParam}
  forwardingViolation: {code: 14, parameter: ExtensionOnly}
  cug-Reject: {code: 15, parameter: CUG-RejectParam}
  illegalSS-Operation: {code: 16, parameter: ExtensionOnly}
  ss-ErrorStatus: {code: 17, parameter: SS-Status}
  ss-NotAvailable: {code: 18, parameter: ExtensionOnly}
  ss-SubscriptionViolation: {code: 19, parameter: ExtensionOnly}
  ss-Incompatibility: {code: 20, parameter: SS-IncompatibilityCause}
  facilityNotSupported: {code: 21, parameter: FacilityNotSupParam}
  ongoingGroupCall: {code: 22, parameter: ExtensionOnly}
  invalidTargetBaseStation: {code: 23}
  noRadioResourceAvailable: {code: 24}
  noHandoverNumberAvailable: {code: 25}
  subsequentHandoverFailure: {code: 26}
  absentSubscriber: {code: 27, parameter: AbsentSubscriberParam}
  incompatibleTerminal: {code: 28, parameter: ExtensionOnly}
  shortTermDenial: {code: 29}
  longTermDenial: {code: 30}
  subscriberBusyForMT-SMS: {code: 31, parameter: SubBusyForMT-SMS-Param}
  sm-DeliveryFailure: {code: 32, parameter: SM-DeliveryFailureCause}
  messageWaitingListFull: {code: 33, parameter: ExtensionOnly}
  systemFailure: {code: 34, parameter: SystemFailureParam}
  dataMissing: {code: 35, parameter: ExtensionOnly}
  unexpectedDataValue: {code: 36, parameter: UnexpectedDataParam}
  pw-RegistrationFailure: {code: 37, parameter: PW-RegistrationFailureCause}
  negativePW-Check: {code: 38}
  noRoamingNumberAvailable: {code: 39, parameter: ExtensionOnly}
  tracingBufferFull: {code: 40, parameter: ExtensionOnly}
  targetCellOutsideGroupCallArea: {code: 42, parameter: ExtensionOnly}
  numberOfPW-AttemptsViolation: {code: 43}
  numberChanged: {code: 44, parameter: ExtensionOnly}
  busySubscriber: {code: 45, parameter: BusySubscriberParam}
  noSubscriberReply: {code: 46, parameter: ExtensionOnly}
  forwardingFailed: {code: 47, parameter: ExtensionOnly}
  or-NotAllowed: {code: 48, parameter: ExtensionOnly}
  ati-NotAllowed: {code: 49, parameter: ExtensionOnly}
  noGroupCallNumberAvailable: {code: 50, parameter: ExtensionOnly}
  resourceLimitation: {code: 51, parameter: ExtensionOnly}
  unauthorizedRequestingNetwork: {code: 52, parameter: ExtensionOnly}
  unauthorizedLCSClient: {code: 53}
  positionMethodFailure: {code: 54}
  unknownOrUnreachableLCSClient: {code: 58, parameter: ExtensionOnly}
  mm-EventNotSupported: {code: 59, parameter: ExtensionOnly}
  atsi-NotAllowed: {code: 60, parameter: ExtensionOnly}
  atm-NotAllowed: {code: 61, parameter: ExtensionOnly}
  informationNotAvailable: {code: 62, parameter: ExtensionOnly}
  unknownAlphabet: {code: 71}
  ussd-Busy: {code: 72}

types:
  UpdateLocationArg:
    sequence:
      imsi: tbcd
      msc-Number: "[1] address"
      vlr-Number: address
      lmsi: "[10] octets optional"
      extensionContainer: opaque optional
      vlr-Capability: "[6] VLR-Capability optional"
      informPreviousNetworkEntity: "[11] null optional"
      cs-LCS-NotSupportedByUE: "[12] null optional"
      v-gmlc-Address: "[2] octets optional"
      add-info: "[13] ADD-Info optional"
      pagingArea: "[14] PagingArea optional"
      skipSubscriberDataUpdate: "[15] null optional"
      restorationIndicator: "[16] null optional"
      eplmn-List: "[3] EPLMN-List optional"
      mme-DiameterAddress: "[4] opaque optional"
  VLR-Capability:
    sequence:
      supportedCamelPhases: "[0] bits optional"
      extensionContainer: opaque optional
      solsaSupportIndicator: "[2] null optional"
      istSupportIndicator: "[1] IST-SupportIndicator optional"
      superChargerSupportedInServingNetworkEntity: "[3] SuperChargerInfo optional"
      longFTN-Supported: "[4] null optional"
      supportedLCS-CapabilitySets: "[5] bits optional"
      offeredCamel4CSIs: "[6] bits optional"
      supportedRAT-TypesIndicator: "[7] bits optional"
      longGroupID-Supported: "[8] null optional"
      mtRoamingForwardingSupported: "[9] null optional"
      msisdn-lessOperation-Supported: "[10] null optional"
      reset-ids-Supported: "[11] null optional"
  IST-SupportIndicator:
    enumerated: {basicISTSupported: 0, istCommandSupported: 1}
  SuperChargerInfo:
    choice:
      sendSubscriberData: "[0] null"
      subscriberDataStored: "[1] octets"
  ADD-Info:
    sequence:
      imeisv: "[0] tbcd"
      skipSubscriberDataUpdate: "[1] null optional"
  PagingArea: {sequence_of: LocationArea}
  LocationArea:
    choice:
      laiFixedLength: "[0] octets"
      lac: "[1] octets"
  EPLMN-List: {sequence_of: octets}
  UpdateLocationRes:
    sequence:
      hlr-Number: address
      extensionContainer: opaque optional
      add-Capability: null optional
      pagingArea-Capability: "[0] null optional"
  CancelLocationArg: "[3] CancelLocationArgBody"
  CancelLocationArgBody:
    sequence:
      identity: Identity
      cancellationType: CancellationType optional
      extensionContainer: opaque optional
      typeOfUpdate: "[0] TypeOfUpdate optional"
      mtrf-SupportedAndAuthorized: "[1] null optional"
      mtrf-SupportedAndNotAuthorized: "[2] null optional"
      newMSC-Number: "[3] address optional"
      newVLR-Number: "[4] address optional"
      new-lmsi: "[5] octets optional"
      reattach-Required: "[6] null optional"
  Identity:
    choice:
      imsi: tbcd
      imsi-WithLMSI: IMSI-WithLMSI
  IMSI-WithLMSI:
    sequence:
      imsi: tbcd
      lmsi: octets
  CancellationType:
    enumerated: {updateProcedure: 0, subscriptionWithdraw: 1, initialAttachProcedure: 2}
  TypeOfUpdate:
    enumerated: {sgsn-change: 0, mme-change: 1}
  PurgeMS-Arg: "[3] PurgeMS-ArgBody"
  PurgeMS-ArgBody:
    sequence:
      imsi: tbcd
      vlr-Number: "[0] address optional"
      sgsn-Number: "[1] address optional"
      extensionContainer: opaque optional
      locationInformation: "[2] LocationInformation optional"
      locationInformationGPRS: "[3] LocationInformationGPRS optional"
      locationInformationEPS: "[4] opaque optional"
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
  LocationInformationGPRS:
    sequence:
      cellGlobalIdOrServiceAreaIdOrLAI: "[0] CellGlobalIdOrServiceAreaIdOrLAI optional"
      routeingAreaIdentity: "[1] octets optional"
      geographicalInformation: "[2] octets optional"
      sgsn-Number: "[3] address optional"
      selectedLSAIdentity: "[4] octets optional"
      extensionContainer: "[5] opaque optional"
      sai-Present: "[6] null optional"
      geodeticInformation: "[7] octets optional"
      currentLocationRetrieved: "[8] null optional"
      ageOfLocationInformation: "[9] integer optional"
      userCSGInformation: "[10] opaque optional"
  PurgeMS-Res:
    sequence:
      freezeTMSI: "[0] null optional"
      freezeP-TMSI: "[1] null optional"
      extensionContainer: opaque optional
      freezeM-TMSI: "[2] null optional"
  UpdateGprsLocationArg:
    sequence:
      imsi: tbcd
      sgsn-Number: address
      sgsn-Address: octets
      extensionContainer: opaque optional
      sgsn-Capability: "[0] SGSN-Capability optional"
      informPreviousNetworkEntity: "[1] null optional"
      ps-LCS-NotSupportedByUE: "[2] null optional"
      v-gmlc-Address: "[3] octets optional"
      add-info: "[4] ADD-Info optional"
      eps-info: "[5] opaque optional"
      servingNodeTypeIndicator: "[6] null optional"
      skipSubscriberDataUpdate: "[7] null optional"
      usedRAT-Type: "[8] Used-RAT-Type optional"
      gprsSubscriptionDataNotNeeded: "[9] null optional"
      nodeTypeIndicator: "[10] null optional"
      areaRestricted: "[11] null optional"
      ue-reachableIndicator: "[12] null optional"
      epsSubscriptionDataNotNeeded: "[13] null optional"
      ue-srvcc-Capability: "[14] UE-SRVCC-Capability optional"
      eplmn-List: "[15] EPLMN-List optional"
      mmeNumberforMTSMS: "[16] address optional"
      smsRegisterRequest: "[17] SMSRegisterRequest optional"
      sms-Only: "[18] null optional"
      removalofMMERegistrationforSMS: "[22] null optional"
      sgsn-Name: "[19] octets optional"
      sgsn-Realm: "[20] octets optional"
      lgd-supportIndicator: "[21] null optional"
      adjacentPLMN-List: "[23] AdjacentPLMN-List optional"
  SGSN-Capability:
    sequence:
      solsaSupportIndicator: null optional
      extensionContainer: "[1] opaque optional"
      superChargerSupportedInServingNetworkEntity: "[2] SuperChargerInfo optional"
      gprsEnhancementsSupportIndicator: "[3] null optional"
      supportedCamelPhases: "[4] bits optional"
      supportedLCS-CapabilitySets: "[5] bits optional"
      offeredCamel4CSIs: "[6] bits optional"
      smsCallBarringSupportIndicator: "[7] null optional"
      supportedRAT-TypesIndicator: "[8] bits optional"
      supportedFeatures: "[9] bits optional"
      t-adsDataRetrieval: "[10] null optional"
      homogeneousSupportOfIMSVoiceOverPSSessions: "[11] boolean optional"
      cancellationTypeInitialAttach: "[12] null optional"
      msisdn-lessOperation-Supported: "[14] null optional"
      updateofHomogeneousSupportOfIMSVoiceOverPSSessions: "[15] null optional"
      reset-ids-Supported: "[16] null optional"
      ext-SupportedFeatures: "[17] bits optional"
  Used-RAT-Type:
    enumerated: {utran: 0, geran: 1, gan: 2, i-hspa-evolution: 3, e-utran: 4, nb-iot: 5}
  UE-SRVCC-Capability:
    enumerated: {ue-srvcc-not-supported: 0, ue-srvcc-supported: 1}
  SMSRegisterRequest:
    enumerated: {sms-registration-required: 0, sms-registration-not-preferred: 1, no-preference: 2}
  AdjacentPLMN-List: {sequence_of: octets}
  UpdateGprsLocationRes:
    sequence:
      hlr-Number: address
      extensionContainer: opaque optional
      add-Capability: null optional
      sgsn-mmeSeparationSupported: "[0] null optional"
      mmeRegisteredforSMS: "[1] null optional"
  InsertSubscriberDataArg:
    sequence:
      imsi: "[0] tbcd optional"
      msisdn: "[1] address optional"
      category: "[2] octets optional"
      subscriberStatus: "[3] SubscriberStatus optional"
      bearerServiceList: "[4] BearerServiceList optional"
      teleserviceList: "[6] TeleserviceList optional"
      provisionedSS: "[7] Ext-SS-InfoList optional"
      odb-Data: "[8] ODB-Data optional"
      roamingRestrictionDueToUnsupportedFeature: "[9] null optional"
      regionalSubscriptionData: "[10] ZoneCodeList optional"
      vbsSubscriptionData: "[11] opaque optional"
      vgcsSubscriptionData: "[12] opaque optional"
      vlrCamelSubscriptionInfo: "[13] VlrCamelSubscriptionInfo optional"
      extensionContainer: "[14] opaque optional"
      naea-PreferredCI: "[15] opaque optional"
      gprsSubscriptionData: "[16] opaque optional"
      roamingRestrictedInSgsnDueToUnsupportedFeature: "[23] null optional"
      networkAccessMode: "[24] NetworkAccessMode optional"
      lsaInformation: "[25] opaque optional"
      lmu-Indicator: "[21] null optional"
      lcsInformation: "[22] opaque optional"
      istAlertTimer: "[26] integer optional"
      superChargerSupportedInHLR: "[27] octets optional"
      mc-SS-Info: "[28] opaque optional"
      cs-AllocationRetentionPriority: "[29] octets optional"
      sgsn-CAMEL-SubscriptionInfo: "[17] opaque optional"
      chargingCharacteristics: "[18] octets optional"
      accessRestrictionData: "[19] bits optional"
      ics-Indicator: "[20] boolean optional"
      eps-SubscriptionData: "[31] opaque optional"
      csg-SubscriptionDataList: "[32] opaque optional"
      ue-ReachabilityRequestIndicator: "[33] null optional"
      sgsn-Number: "[34] address optional"
      mme-Name: "[35] octets optional"
      subscribedPeriodicRAUTAUtimer: "[36] integer optional"
      vplmnLIPAAllowed: "[37] null optional"
      mdtUserConsent: "[38] boolean optional"
      subscribedPeriodicLAUtimer: "[39] integer optional"
      vplmn-Csg-SubscriptionDataList: "[40] opaque optional"
      additionalMSISDN: "[41] address optional"
      psAndSMS-OnlyServiceProvision: "[42] null optional"
      smsInSGSNAllowed: "[43] null optional"
      cs-to-ps-SRVCC-Allowed-Indicator: "[44] null optional"
      pcscf-Restoration-Request: "[45] null optional"
      adjacentAccessRestrictionDataList: "[46] opaque optional"
      imsi-Group-Id-List: "[47] opaque optional"
      ueUsageType: "[48] octets optional"
      userPlaneIntegrityProtectionIndicator: "[49] null optional"
      dl-Buffering-Suggested-Packet-Count: "[50] integer optional"
      reset-Id-List: "[51] opaque optional"
      eDRX-Cycle-Length-List: "[52] opaque optional"
      ext-AccessRestrictionData: "[53] bits optional"
      iab-Operation-Allowed-Indicator: "[54] null optional"
  SubscriberStatus:
    enumerated: {serviceGranted: 0, operatorDeterminedBarring: 1}
  BearerServiceList: {sequence_of: octets}
  TeleserviceList: {sequence_of: octets}
  Ext-SS-InfoList: {sequence_of: Ext-SS-Info}
  Ext-SS-Info:
    choice:
      forwardingInfo: "[0] Ext-ForwInfo"
      callBarringInfo: "[1] Ext-CallBarInfo"
      cug-Info: "[2] CUG-Info"
      ss-Data: "[3] Ext-SS-Data"
      emlpp-Info: "[4] EMLPP-Info"
  Ext-ForwInfo:
    sequence:
      ss-Code: octets
      forwardingFeatureList: Ext-ForwFeatureList
      extensionContainer: "[0] opaque optional"
  Ext-ForwFeatureList: {sequence_of: Ext-ForwFeature}
  Ext-ForwFeature:
    sequence:
      basicService: Ext-BasicServiceCode optional
      ss-Status: "[4] octets"
      forwardedToNumber: "[5] address optional"
      forwardedToSubaddress: "[8] octets optional"
      forwardingOptions: "[6] octets optional"
      noReplyConditionTime: "[7] integer optional"
      extensionContainer: "[9] opaque optional"
      longForwardedToNumber: "[10] address optional"
  Ext-BasicServiceCode:
    choice:
      ext-BearerService: "[2] octets"
      ext-Teleservice: "[3] octets"
  Ext-CallBarInfo:
    sequence:
      ss-Code: octets
      callBarringFeatureList: Ext-CallBarFeatureList
      extensionContainer: opaque optional
  Ext-CallBarFeatureList: {sequence_of: Ext-CallBarringFeature}
  Ext-CallBarringFeature:
    sequence:
      basicService: Ext-BasicServiceCode optional
      ss-Status: "[4] octets"
      extensionContainer: opaque optional
  CUG-Info:
    sequence:
      cug-SubscriptionList: CUG-SubscriptionList
      cug-FeatureList: CUG-FeatureList optional
      extensionContainer: "[0] opaque optional"
  CUG-SubscriptionList: {sequence_of: CUG-Subscription}
  CUG-Subscription:
    sequence:
      cug-Index: integer
      cug-Interlock: octets
      intraCUG-Options: IntraCUG-Options
      basicServiceGroupList: Ext-BasicServiceGroupList optional
      extensionContainer: "[0] opaque optional"
  IntraCUG-Options:
    enumerated: {noCUG-Restrictions: 0, cugIC-CallBarred: 1, cugOG-CallBarred: 2}
  Ext-BasicServiceGroupList: {sequence_of: Ext-BasicServiceCode}
  CUG-FeatureList: {sequence_of: CUG-Feature}
  CUG-Feature:
    sequence:
      basicService: Ext-BasicServiceCode optional
      preferentialCUG-Indicator: integer optional
      interCUG-Restrictions: octets
      extensionContainer: opaque optional
  Ext-SS-Data:
    sequence:
      ss-Code: octets
      ss-Status: "[4] octets"
      ss-SubscriptionOption: SS-SubscriptionOption optional
      basicServiceGroupList: Ext-BasicServiceGroupList optional
      extensionContainer: "[5] opaque optional"
  SS-SubscriptionOption:
    choice:
      cliRestrictionOption: "[2] CliRestrictionOption"
      overrideCategory: "[1] OverrideCategory"
  CliRestrictionOption:
    enumerated: {permanent: 0, temporaryDefaultRestricted: 1, temporaryDefaultAllowed: 2}
  OverrideCategory:
    enumerated: {overrideEnabled: 0, overrideDisabled: 1}
  EMLPP-Info:
    sequence:
      maximumentitledPriority: integer
      defaultPriority: integer
      extensionContainer: opaque optional
  ODB-Data:
    sequence:
      odb-GeneralData: bits
      odb-HPLMN-Data: bits optional
      extensionContainer: opaque optional
  ZoneCodeList: {sequence_of: octets}
  VlrCamelSubscriptionInfo:
    sequence:
      o-CSI: "[0] O-CSI optional"
      extensionContainer: "[1] opaque optional"
      ss-CSI: "[2] SS-CSI optional"
      o-BcsmCamelTDP-CriteriaList: "[4] O-BcsmCamelTDPCriteriaList optional"
      tif-CSI: "[3] null optional"
      m-CSI: "[5] M-CSI optional"
      mo-sms-CSI: "[6] SMS-CSI optional"
      vt-CSI: "[7] T-CSI optional"
      t-BCSM-CAMEL-TDP-CriteriaList: "[8] T-BCSM-CAMEL-TDP-CriteriaList optional"
      d-CSI: "[9] D-CSI optional"
      mt-sms-CSI: "[10] SMS-CSI optional"
      mt-smsCAMELTDP-CriteriaList: "[11] MT-smsCAMELTDP-CriteriaList optional"
  O-CSI:
    sequence:
      o-BcsmCamelTDPDataList: O-BcsmCamelTDPDataList
      extensionContainer: opaque optional
      camelCapabilityHandling: "[0] integer optional"
      notificationToCSE: "[1] null optional"
      csiActive: "[2] null optional"
  O-BcsmCamelTDPDataList: {sequence_of: O-BcsmCamelTDPData}
  O-BcsmCamelTDPData:
    sequence:
      o-BcsmTriggerDetectionPoint: O-BcsmTriggerDetectionPoint
      serviceKey: integer
      gsmSCF-Address: "[0] address"
      defaultCallHandling: "[1] DefaultCallHandling"
      extensionContainer: "[2] opaque optional"
  O-BcsmTriggerDetectionPoint:
    enumerated: {collectedInfo: 2, routeSelectFailure: 4}
  DefaultCallHandling:
    enumerated: {continueCall: 0, releaseCall: 1}
  SS-CSI:
    sequence:
      ss-CamelData: SS-CamelData
      extensionContainer: opaque optional
      notificationToCSE: "[0] null optional"
      csi-Active: "[1] null optional"
  SS-CamelData:
    sequence:
      ss-EventList: SS-EventList
      gsmSCF-Address: address
      extensionContainer: "[0] opaque optional"
  SS-EventList: {sequence_of: octets}
  O-BcsmCamelTDPCriteriaList: {sequence_of: O-BcsmCamelTDP-Criteria}
  O-BcsmCamelTDP-Criteria:
    sequence:
      o-BcsmTriggerDetectionPoint: O-BcsmTriggerDetectionPoint
      destinationNumberCriteria: "[0] DestinationNumberCriteria optional"
      basicServiceCriteria: "[1] BasicServiceCriteria optional"
      callTypeCriteria: "[2] CallTypeCriteria optional"
      o-CauseValueCriteria: "[3] O-CauseValueCriteria optional"
      extensionContainer: "[4] opaque optional"
  DestinationNumberCriteria:
    sequence:
      matchType: "[0] MatchType"
      destinationNumberList: "[1] DestinationNumberList optional"
      destinationNumberLengthList: "[2] DestinationNumberLengthList optional"
  MatchType:
    enumerated: {inhibiting: 0, enabling: 1}
  DestinationNumberList: {sequence_of: address}
  DestinationNumberLengthList: {sequence_of: integer}
  BasicServiceCriteria: {sequence_of: Ext-BasicServiceCode}
  CallTypeCriteria:
    enumerated: {forwarded: 0, notForwarded: 1}
  O-CauseValueCriteria: {sequence_of: octets}
  M-CSI:
    sequence:
      mobilityTriggers: MobilityTriggers
      serviceKey: integer
      gsmSCF-Address: "[0] address"
      extensionContainer: "[1] opaque optional"
      notificationToCSE: "[2] null optional"
      csi-Active: "[3] null optional"
  MobilityTriggers: {sequence_of: octets}
  SMS-CSI:
    sequence:
      sms-CAMEL-TDP-DataList: "[0] SMS-CAMEL-TDP-DataList optional"
      camelCapabilityHandling: "[1] integer optional"
      extensionContainer: "[2] opaque optional"
      notificationToCSE: "[3] null optional"
      csi-Active: "[4] null optional"
  SMS-CAMEL-TDP-DataList: {sequence_of: SMS-CAMEL-TDP-Data}
  SMS-CAMEL-TDP-Data:
    sequence:
      sms-TriggerDetectionPoint: "[0] SMS-TriggerDetectionPoint"
      serviceKey: "[1] integer"
      gsmSCF-Address: "[2] address"
      defaultSMS-Handling: "[3] DefaultSMS-Handling"
      extensionContainer: "[4] opaque optional"
  SMS-TriggerDetectionPoint:
    enumerated: {sms-CollectedInfo: 1, sms-DeliveryRequest: 2}
  DefaultSMS-Handling:
    enumerated: {continueTransaction: 0, releaseTransaction: 1}
  T-CSI:
    sequence:
      t-BcsmCamelTDPDataList: T-BcsmCamelTDPDataList
      extensionContainer: opaque optional
      camelCapabilityHandling: "[0] integer optional"
      notificationToCSE: "[1] null optional"
      csi-Active: "[2] null optional"
  T-BcsmCamelTDPDataList: {sequence_of: T-BcsmCamelTDPData}
  T-BcsmCamelTDPData:
    sequence:
      t-BcsmTriggerDetectionPoint: T-BcsmTriggerDetectionPoint
      serviceKey: integer
      gsmSCF-Address: "[0] address"
      defaultCallHandling: "[1] DefaultCallHandling"
      extensionContainer: "[2] opaque optional"
  T-BcsmTriggerDetectionPoint:
    enumerated: {termAttemptAuthorized: 12, tBusy: 13, tNoAnswer: 14}
  T-BCSM-CAMEL-TDP-CriteriaList: {sequence_of: T-BCSM-CAMEL-TDP-Criteria}
  T-BCSM-CAMEL-TDP-Criteria:
    sequence:
      t-BCSM-TriggerDetectionPoint: T-BcsmTriggerDetectionPoint
      basicServiceCriteria: "[0] BasicServiceCriteria optional"
      t-CauseValueCriteria: "[1] T-CauseValueCriteria optional"
  T-CauseValueCriteria: {sequence_of: octets}
  D-CSI:
    sequence:
      dp-AnalysedInfoCriteriaList: "[0] DP-AnalysedInfoCriteriaList optional"
      camelCapabilityHandling: "[1] integer optional"
      extensionContainer: "[2] opaque optional"
      notificationToCSE: "[3] null optional"
      csi-Active: "[4] null optional"
  DP-AnalysedInfoCriteriaList: {sequence_of: DP-AnalysedInfoCriterium}
  DP-AnalysedInfoCriterium:
    sequence:
      dialledNumber: address
      serviceKey: integer
      gsmSCF-Address: address
      defaultCallHandling: DefaultCallHandling
      extensionContainer: opaque optional
  MT-smsCAMELTDP-CriteriaList: {sequence_of: MT-smsCAMELTDP-Criteria}
  MT-smsCAMELTDP-Criteria:
    sequence:
      sms-TriggerDetectionPoint: SMS-TriggerDetectionPoint
      tpdu-TypeCriterion: "[0] TPDU-TypeCriterion optional"
  TPDU-TypeCriterion: {sequence_of: MT-SMS-TPDU-Type}
  MT-SMS-TPDU-Type:
    enumerated: {sms-DELIVER: 0, sms-SUBMIT-REPORT: 1, sms-STATUS-REPORT: 2}
  NetworkAccessMode:
    enumerated: {packetAndCircuit: 0, onlyCircuit: 1, onlyPacket: 2}
  InsertSubscriberDataRes:
    sequence:
      teleserviceList: "[1] TeleserviceList optional"
      bearerServiceList: "[2] BearerServiceList optional"
      ss-List: "[3] SS-List optional"
      odb-GeneralData: "[4] bits optional"
      regionalSubscriptionResponse: "[5] RegionalSubscriptionResponse optional"
      supportedCamelPhases: "[6] bits optional"
      extensionContainer: "[7] opaque optional"
      offeredCamel4CSIs: "[8] bits optional"
      supportedFeatures: "[9] bits optional"
      ext-SupportedFeatures: "[10] bits optional"
  SS-List: {sequence_of: octets}
  RegionalSubscriptionResponse:
    enumerated:
      networkNode-AreaRestricted: 0
      tooManyZoneCodes: 1
      zoneCodesConflict: 2
      regionalSubscNotSupported: 3
  DeleteSubscriberDataArg:
    sequence:
      imsi: "[0] tbcd"
      basicServiceList: "[1] BasicServiceList optional"
      ss-List: "[2] SS-List optional"
      roamingRestrictionDueToUnsupportedFeature: "[4] null optional"
      regionalSubscriptionIdentifier: "[5] octets optional"
      vbsGroupIndication: "[7] null optional"
      vgcsGroupIndication: "[8] null optional"
      camelSubscriptionInfoWithdraw: "[9] null optional"
      extensionContainer: "[6] opaque optional"
      gprsSubscriptionDataWithdraw: "[10] opaque optional"
      roamingRestrictedInSgsnDueToUnsuppportedFeature: "[11] null optional"
      lsaInformationWithdraw: "[12] opaque optional"
      gmlc-ListWithdraw: "[13] null optional"
      istInformationWithdraw: "[14] null optional"
      specificCSI-Withdraw: "[15] bits optional"
      chargingCharacteristicsWithdraw: "[16] null optional"
      stn-srWithdraw: "[17] null optional"
      epsSubscriptionDataWithdraw: "[18] opaque optional"
      apn-oi-replacementWithdraw: "[19] null optional"
      csg-SubscriptionDeleted: "[20] null optional"
      subscribedPeriodicTAU-RAU-TimerWithdraw: "[22] null optional"
      subscribedPeriodicLAU-TimerWithdraw: "[23] null optional"
      subscribed-vsrvccWithdraw: "[21] null optional"
      vplmn-Csg-SubscriptionDeleted: "[24] null optional"
      additionalMSISDN-Withdraw: "[25] null optional"
      cs-to-ps-SRVCC-Withdraw: "[26] null optional"
      imsiGroupIdList-Withdraw: "[27] null optional"
      userPlaneIntegrityProtectionWithdraw: "[28] null optional"
      dl-Buffering-Suggested-Packet-Count-Withdraw: "[29] null optional"
      ue-UsageTypeWithdraw: "[30] null optional"
      reset-idsWithdraw: "[31] null optional"
      iab-OperationWithdraw: "[32] null optional"
  BasicServiceList: {sequence_of: Ext-BasicServiceCode}
  DeleteSubscriberDataRes:
    sequence:
      regionalSubscriptionResponse: "[0] RegionalSubscriptionResponse optional"
      extensionContainer: opaque optional
  SendAuthenticationInfoArg:
    sequence:
      imsi: "[0] tbcd"
      numberOfRequestedVectors: integer
      segmentationProhibited: null optional
      immediateResponsePreferred: "[1] null optional"
      re-synchronisationInfo: Re-synchronisationInfo optional
      extensionContainer: "[2] opaque optional"
      requestingNodeType: "[3] RequestingNodeType optional"
      requestingPLMN-Id: "[4] octets optional"
      numberOfRequestedAdditional-Vectors: "[5] integer optional"
      additionalVectorsAreForEPS: "[6] null optional"
      ueUsageTypeRequestIndication: "[7] null optional"
  Re-synchronisationInfo:
    sequence:
      rand: octets
      auts: octets
  RequestingNodeType:
    enumerated:
      vlr: 0
      sgsn: 1
      s-cscf: 2
      bsf: 3
      gan-aaa-server: 4
      wlan-aaa-server: 5
      mme: 16
      mme-sgsn: 17
  SendAuthenticationInfoRes: "[3] SendAuthenticationInfoResBody"
  SendAuthenticationInfoResBody:
    sequence:
      authenticationSetList: AuthenticationSetList optional
      extensionContainer: opaque optional
      eps-AuthenticationSetList: "[2] EPS-AuthenticationSetList optional"
      ueUsageType: "[3] octets optional"
  AuthenticationSetList:
    choice:
      tripletList: "[0] TripletList"
      quintupletList: "[1] QuintupletList"
  TripletList: {sequence_of: AuthenticationTriplet}
  AuthenticationTriplet:
    sequence:
      rand: octets
      sres: octets
      kc: octets
  QuintupletList: {sequence_of: AuthenticationQuintuplet}
  AuthenticationQuintuplet:
    sequence:
      rand: octets
      xres: octets
      ck: octets
      ik: octets
      autn: octets
  EPS-AuthenticationSetList: {sequence_of: EPC-AV}
  EPC-AV:
    sequence:
      rand: octets
      xres: octets
      autn: octets
      kasme: octets
      extensionContainer: opaque optional
  SendRoutingInfoArg:
    sequence:
      msisdn: "[0] address"
      cug-CheckInfo: "[1] CUG-CheckInfo optional"
      numberOfForwarding: "[2] integer optional"
      interrogationType: "[3] InterrogationType"
      or-Interrogation: "[4] null optional"
      or-Capability: "[5] integer optional"
      gmsc-OrGsmSCF-Address: "[6] address"
      callReferenceNumber: "[7] octets optional"
      forwardingReason: "[8] ForwardingReason optional"
      basicServiceGroup: "[9] Ext-BasicServiceCode optional"
      networkSignalInfo: "[10] ExternalSignalInfo optional"
      camelInfo: "[11] CamelInfo optional"
      suppressionOfAnnouncement: "[12] null optional"
      extensionContainer: "[13] opaque optional"
      alertingPattern: "[14] octets optional"
      ccbs-Call: "[15] null optional"
      supportedCCBS-Phase: "[16] integer optional"
      additionalSignalInfo: "[17] Ext-ExternalSignalInfo optional"
      istSupportIndicator: "[18] IST-SupportIndicator optional"
      pre-pagingSupported: "[19] null optional"
      callDiversionTreatmentIndicator: "[20] octets optional"
      longFTN-Supported: "[21] null optional"
      suppress-VT-CSI: "[22] null optional"
      suppressIncomingCallBarring: "[23] null optional"
      gsmSCF-InitiatedCall: "[24] null optional"
      basicServiceGroup2: "[25] Ext-BasicServiceCode optional"
      networkSignalInfo2: "[26] ExternalSignalInfo optional"
      suppressMTSS: "[27] bits optional"
      mtRoamingRetrySupported: "[28] null optional"
      callPriority: "[29] integer optional"
  CUG-CheckInfo:
    sequence:
      cug-Interlock: octets
      cug-OutgoingAccess: null optional
      extensionContainer: opaque optional
  InterrogationType:
    enumerated: {basicCall: 0, forwarding: 1}
  ForwardingReason:
    enumerated: {notReachable: 0, busy: 1, noReply: 2}
  ExternalSignalInfo:
    sequence:
      protocolId: ProtocolId
      signalInfo: octets
      extensionContainer: opaque optional
  ProtocolId:
    enumerated: {gsm-0408: 1, gsm-0806: 2, gsm-BSSMAP: 3, ets-300102-1: 4}
  CamelInfo:
    sequence:
      supportedCamelPhases: bits
      suppress-T-CSI: null optional
      extensionContainer: opaque optional
      offeredCamel4CSIs: "[0] bits optional"
  Ext-ExternalSignalInfo:
    sequence:
      ext-ProtocolId: Ext-ProtocolId
      signalInfo: octets
      extensionContainer: opaque optional
  Ext-ProtocolId:
    enumerated: {ets-300356: 1}
  SendRoutingInfoRes: "[3] SendRoutingInfoResBody"
  SendRoutingInfoResBody:
    sequence:
      imsi: "[9] tbcd optional"
      extendedRoutingInfo: ExtendedRoutingInfo optional
      cug-CheckInfo: "[3] CUG-CheckInfo optional"
      cugSubscriptionFlag: "[6] null optional"
      subscriberInfo: "[7] SubscriberInfo optional"
      ss-List: "[1] SS-List optional"
      basicService: "[5] Ext-BasicServiceCode optional"
      forwardingInterrogationRequired: "[4] null optional"
      vmsc-Address: "[2] address optional"
      extensionContainer: "[0] opaque optional"
      naea-PreferredCI: "[10] opaque optional"
      ccbs-Indicators: "[11] opaque optional"
      msisdn: "[12] address optional"
      numberPortabilityStatus: "[13] NumberPortabilityStatus optional"
      istAlertTimer: "[14] integer optional"
      supportedCamelPhasesInVMSC: "[15] bits optional"
      offeredCamel4CSIsInVMSC: "[16] bits optional"
      routingInfo2: "[17] RoutingInfo optional"
      ss-List2: "[18] SS-List optional"
      basicService2: "[19] Ext-BasicServiceCode optional"
      allowedServices: "[20] bits optional"
      unavailabilityCause: "[21] UnavailabilityCause optional"
      releaseResourcesSupported: "[22] null optional"
      gsm-BearerCapability: "[23] ExternalSignalInfo optional"
  ExtendedRoutingInfo:
    choice:
      routingInfo: RoutingInfo
      camelRoutingInfo: "[8] CamelRoutingInfo"
  RoutingInfo:
    choice:
      roamingNumber: address
      forwardingData: ForwardingData
  ForwardingData:
    sequence:
      forwardedToNumber: "[5] address optional"
      forwardedToSubaddress: "[4] octets optional"
      forwardingOptions: "[6] octets optional"
      extensionContainer: "[7] opaque optional"
      longForwardedToNumber: "[8] address optional"
  CamelRoutingInfo:
    sequence:
      forwardingData: ForwardingData optional
      gmscCamelSubscriptionInfo: "[0] GmscCamelSubscriptionInfo"
      extensionContainer: "[1] opaque optional"
  GmscCamelSubscriptionInfo:
    sequence:
      t-CSI: "[0] T-CSI optional"
      o-CSI: "[1] O-CSI optional"
      extensionContainer: "[2] opaque optional"
      o-BcsmCamelTDP-CriteriaList: "[3] O-BcsmCamelTDPCriteriaList optional"
      t-BCSM-CAMEL-TDP-CriteriaList: "[4] T-BCSM-CAMEL-TDP-CriteriaList optional"
      d-csi: "[5] D-CSI optional"
  SubscriberInfo:
    sequence:
      locationInformation: "[0] LocationInformation optional"
      subscriberState: "[1] SubscriberState optional"
      extensionContainer: "[2] opaque optional"
      locationInformationGPRS: "[3] LocationInformationGPRS optional"
      ps-SubscriberState: "[4] PS-SubscriberState optional"
      imei: "[5] tbcd optional"
      ms-Classmark2: "[6] octets optional"
      gprs-MS-Class: "[7] opaque optional"
      mnpInfoRes: "[8] MNPInfoRes optional"
      imsVoiceOverPS-SessionsIndication: "[9] IMS-VoiceOverPS-SessionsInd optional"
      lastUE-ActivityTime: "[10] octets optional"
      lastRAT-Type: "[11] Used-RAT-Type optional"
      eps-SubscriberState: "[12] PS-SubscriberState optional"
      locationInformationEPS: "[13] opaque optional"
      timeZone: "[14] octets optional"
      daylightSavingTime: "[15] DaylightSavingTime optional"
      locationInformation5GS: "[16] opaque optional"
  SubscriberState:
    choice:
      assumedIdle: "[0] null"
      camelBusy: "[1] null"
      netDetNotReachable: NotReachableReason
      notProvidedFromVLR: "[2] null"
  NotReachableReason:
    enumerated: {msPurged: 0, imsiDetached: 1, restrictedArea: 2, notRegistered: 3}
  PS-SubscriberState:
    choice:
      notProvidedFromSGSNorMME: "[0] null"
      ps-Detached: "[1] null"
      ps-AttachedNotReachableForPaging: "[2] null"
      ps-AttachedReachableForPaging: "[3] null"
      ps-PDP-ActiveNotReachableForPaging: "[4] opaque"
      ps-PDP-ActiveReachableForPaging: "[5] opaque"
      netDetNotReachable: NotReachableReason
  MNPInfoRes:
    sequence:
      routeingNumber: "[0] tbcd optional"
      imsi: "[1] tbcd optional"
      msisdn: "[2] address optional"
      numberPortabilityStatus: "[3] NumberPortabilityStatus optional"
      extensionContainer: "[4] opaque optional"
  NumberPortabilityStatus:
    enumerated:
      notKnownToBePorted: 0
      ownNumberPortedOut: 1
      foreignNumberPortedToForeignNetwork: 2
      ownNumberNotPortedOut: 4
      foreignNumberPortedIn: 5
  IMS-VoiceOverPS-SessionsInd:
    enumerated: {imsVoiceOverPS-SessionsNotSupported: 0, imsVoiceOverPS-SessionsSupported: 1, unknown: 2}
  DaylightSavingTime:
    enumerated: {noAdjustment: 0, plusOneHourAdjustment: 1, plusTwoHoursAdjustment: 2}
  UnavailabilityCause:
    enumerated:
      bearerServiceNotProvisioned: 1
      teleserviceNotProvisioned: 2
      absentSubscriber: 3
      busySubscriber: 4
      callBarred: 5
      cug-Reject: 6
  ProvideRoamingNumberArg:
    sequence:
      imsi: "[0] tbcd"
      msc-Number: "[1] address"
      msisdn: "[2] address optional"
      lmsi: "[4] octets optional"
      gsm-BearerCapability: "[5] ExternalSignalInfo optional"
      networkSignalInfo: "[6] ExternalSignalInfo optional"
      suppressionOfAnnouncement: "[7] null optional"
      gmsc-Address: "[8] address optional"
      callReferenceNumber: "[9] octets optional"
      or-Interrogation: "[10] null optional"
      extensionContainer: "[11] opaque optional"
      alertingPattern: "[12] octets optional"
      ccbs-Call: "[13] null optional"
      supportedCamelPhasesInInterrogatingNode: "[15] bits optional"
      additionalSignalInfo: "[14] Ext-ExternalSignalInfo optional"
      orNotSupportedInGMSC: "[16] null optional"
      pre-pagingSupported: "[17] null optional"
      longFTN-Supported: "[18] null optional"
      suppress-VT-CSI: "[19] null optional"
      offeredCamel4CSIsInInterrogatingNode: "[20] bits optional"
      mtRoamingRetrySupported: "[21] null optional"
      pagingArea: "[22] PagingArea optional"
      callPriority: "[23] integer optional"
      mtrf-Indicator: "[24] null optional"
      oldMSC-Number: "[25] address optional"
      lastUsedLtePLMN-Id: "[26] octets optional"
  ProvideRoamingNumberRes:
    sequence:
      roamingNumber: address
      extensionContainer: opaque optional
      releaseResourcesSupported: null optional
      vmsc-Address: address optional
  RoutingInfoForSM-Arg:
    sequence:
      msisdn: "[0] address"
      sm-RP-PRI: "[1] boolean"
      serviceCentreAddress: "[2] address"
      extensionContainer: "[6] opaque optional"
      gprsSupportIndicator: "[7] null optional"
      sm-RP-MTI: "[8] integer optional"
      sm-RP-SMEA: "[9] octets optional"
      sm-deliveryNotIntended: "[10] SM-DeliveryNotIntended optional"
      ip-sm-gwGuidanceIndicator: "[11] null optional"
      imsi: "[12] tbcd optional"
      t4-Trigger-Indicator: "[14] null optional"
      singleAttemptDelivery: "[13] null optional"
      correlationID: "[15] opaque optional"
      smsf-supportIndicator: "[16] null optional"
  SM-DeliveryNotIntended:
    enumerated: {onlyIMSI-requested: 0, onlyMCC-MNC-requested: 1}
  # mwd-Set belongs to versions 1 and 2.
  RoutingInfoForSM-Res:
    sequence:
      imsi: tbcd
      locationInfoWithLMSI: "[0] LocationInfoWithLMSI"
      mwd-Set: "[2] boolean optional"
      extensionContainer: "[4] opaque optional"
      ip-sm-gwGuidance: "[5] opaque optional"
  LocationInfoWithLMSI:
    sequence:
      networkNode-Number: "[1] address"
      lmsi: octets optional
      extensionContainer: opaque optional
      gprsNodeIndicator: "[5] null optional"
      additional-Number: "[6] Additional-Number optional"
      networkNodeDiameterAddress: "[7] opaque optional"
      additionalNetworkNodeDiameterAddress: "[8] opaque optional"
      thirdNumber: "[9] Additional-Number optional"
      thirdNetworkNodeDiameterAddress: "[10] opaque optional"
      imsNodeIndicator: "[11] null optional"
      smsf-3gpp-Number: "[12] address optional"
      smsf-3gpp-DiameterAddress: "[13] opaque optional"
      smsf-non-3gpp-Number: "[14] address optional"
      smsf-non-3gpp-DiameterAddress: "[15] opaque optional"
      smsf-3gpp-address-indicator: "[16] null optional"
      smsf-non-3gpp-address-indicator: "[17] null optional"
  Additional-Number:
    choice:
      msc-Number: "[0] address"
      sgsn-Number: "[1] address"
  # moreMessagesToSend belongs to forwardSM of version 2, which has the same operation code.
  MO-ForwardSM-Arg:
    sequence:
      sm-RP-DA: SM-RP-DA
      sm-RP-OA: SM-RP-OA
      sm-RP-UI: octets
      moreMessagesToSend: null optional
      extensionContainer: opaque optional
      imsi: tbcd optional
      correlationID: "[0] opaque optional"
      sm-DeliveryOutcome: "[1] SM-DeliveryOutcome optional"
  SM-RP-DA:
    choice:
      imsi: "[0] tbcd"
      lmsi: "[1] octets"
      serviceCentreAddressDA: "[4] address"
      noSM-RP-DA: "[5] null"
  SM-RP-OA:
    choice:
      msisdn: "[2] address"
      serviceCentreAddressOA: "[4] address"
      noSM-RP-OA: "[5] null"
  SM-DeliveryOutcome:
    enumerated: {memoryCapacityExceeded: 0, absentSubscriber: 1, successfulTransfer: 2}
  MO-ForwardSM-Res:
    sequence:
      sm-RP-UI: octets optional
      extensionContainer: opaque optional
  MT-ForwardSM-Arg:
    sequence:
      sm-RP-DA: SM-RP-DA
      sm-RP-OA: SM-RP-OA
      sm-RP-UI: octets
      moreMessagesToSend: null optional
      extensionContainer: opaque optional
      smDeliveryTimer: integer optional
      smDeliveryStartTime: octets optional
      smsOverIP-OnlyIndicator: "[0] null optional"
      correlationID: "[1] opaque optional"
      maximumRetransmissionTime: "[2] octets optional"
      smsGmscAddress: "[3] address optional"
      smsGmscDiameterAddress: "[4] opaque optional"
  MT-ForwardSM-Res:
    sequence:
      sm-RP-UI: octets optional
      extensionContainer: opaque optional
  ReportSM-DeliveryStatusArg:
    sequence:
      msisdn: address
      serviceCentreAddress: address
      sm-DeliveryOutcome: SM-DeliveryOutcome
      absentSubscriberDiagnosticSM: "[0] integer optional"
      extensionContainer: "[1] opaque optional"
      gprsSupportIndicator: "[2] null optional"
      deliveryOutcomeIndicator: "[3] null optional"
      additionalSM-DeliveryOutcome: "[4] SM-DeliveryOutcome optional"
      additionalAbsentSubscriberDiagnosticSM: "[5] integer optional"
      ip-sm-gw-Indicator: "[6] null optional"
      ip-sm-gw-sm-deliveryOutcome: "[7] SM-DeliveryOutcome optional"
      ip-sm-gw-absentSubscriberDiagnosticSM: "[8] integer optional"
      imsi: "[9] tbcd optional"
      singleAttemptDelivery: "[10] null optional"
      correlationID: "[11] opaque optional"
      smsf-3gpp-deliveryOutcomeIndicator: "[12] null optional"
      smsf-3gpp-deliveryOutcome: "[13] SM-DeliveryOutcome optional"
      smsf-3gpp-absentSubscriberDiagSM: "[14] integer optional"
      smsf-non-3gpp-deliveryOutcomeIndicator: "[15] null optional"
      smsf-non-3gpp-deliveryOutcome: "[16] SM-DeliveryOutcome optional"
      smsf-non-3gpp-absentSubscriberDiagSM: "[17] integer optional"
  ReportSM-DeliveryStatusRes:
    sequence:
      storedMSISDN: address optional
      extensionContainer: opaque optional
  AlertServiceCentreArg:
    sequence:
      msisdn: address
      serviceCentreAddress: address
      imsi: tbcd optional
      correlationID: opaque optional
      maximumUeAvailabilityTime: "[0] octets optional"
      smsGmscAlertEvent: "[1] SmsGmsc-Alert-Event optional"
      smsGmscDiameterAddress: "[2] opaque optional"
      newSGSNNumber: "[3] address optional"
      newSGSNDiameterAddress: "[4] opaque optional"
      newMMENumber: "[5] address optional"
      newMMEDiameterAddress: "[6] opaque optional"
      newMSCNumber: "[7] address optional"
  SmsGmsc-Alert-Event:
    enumerated: {msAvailableForMtSms: 0, msUnderNewServingNode: 1}
  InformServiceCentreArg:
    sequence:
      storedMSISDN: address optional
      mw-Status: bits optional
      extensionContainer: opaque optional
      absentSubscriberDiagnosticSM: integer optional
      additionalAbsentSubscriberDiagnosticSM: "[0] integer optional"
      smsf3gppAbsentSubscriberDiagnosticSM: "[1] integer optional"
      smsfNon3gppAbsentSubscriberDiagnosticSM: "[2] integer optional"
  ReadyForSM-Arg:
    sequence:
      imsi: "[0] tbcd"
      alertReason: AlertReason
      alertReasonIndicator: null optional
      extensionContainer: opaque optional
      additionalAlertReasonIndicator: "[1] null optional"
      maximumUeAvailabilityTime: octets optional
  AlertReason:
    enumerated: {ms-Present: 0, memoryAvailable: 1}
  USSD-Arg:
    sequence:
      ussd-DataCodingScheme: octets
      ussd-String: gsm7
      alertingPattern: octets optional
      msisdn: "[0] address optional"
  AnyTimeInterrogationArg:
    sequence:
      subscriberIdentity: "[0] SubscriberIdentity"
      requestedInfo: "[1] RequestedInfo"
      gsmSCF-Address: "[3] address"
      extensionContainer: "[2] opaque optional"
  SubscriberIdentity:
    choice:
      imsi: "[0] tbcd"
      msisdn: "[1] address"
  RequestedInfo:
    sequence:
      locationInformation: "[0] null optional"
      subscriberState: "[1] null optional"
      extensionContainer: "[2] opaque optional"
      currentLocation: "[3] null optional"
      requestedDomain: "[4] DomainType optional"
      imei: "[6] null optional"
      ms-classmark: "[5] null optional"
      mnpRequestedInfo: "[7] null optional"
      locationInformationEPS-Supported: "[11] null optional"
      t-adsData: "[8] null optional"
      requestedNodes: "[9] bits optional"
      servingNodeIndication: "[10] null optional"
      localTimeZoneRequest: "[12] null optional"
  DomainType:
    enumerated: {cs-Domain: 0, ps-Domain: 1}
  AnyTimeInterrogationRes:
    sequence:
      subscriberInfo: SubscriberInfo
      extensionContainer: opaque optional
  ProvideSubscriberInfoArg:
    sequence:
      imsi: "[0] tbcd"
      lmsi: "[1] octets optional"
      requestedInfo: "[2] RequestedInfo"
      extensionContainer: "[3] opaque optional"
      callPriority: "[4] integer optional"
  ProvideSubscriberInfoRes:
    sequence:
      subscriberInfo: SubscriberInfo
      extensionContainer: opaque optional
  CheckIMEI-Arg:
    sequence:
      imei: tbcd
      requestedEquipmentInfo: bits
      extensionContainer: opaque optional
  CheckIMEI-Res:
    sequence:
      equipmentStatus: EquipmentStatus optional
      bmuef: UESBI-Iu optional
      extensionContainer: "[0] opaque optional"
  EquipmentStatus:
    enumerated: {permittedListed: 0, prohibitedListed: 1, trackingListed: 2}
  UESBI-Iu:
    sequence:
      uesbi-IuA: "[0] bits optional"
      uesbi-IuB: "[1] bits optional"
  RestoreDataArg:
    sequence:
      imsi: tbcd
      lmsi: octets optional
      extensionContainer: opaque optional
      vlr-Capability: "[6] VLR-Capability optional"
      restorationIndicator: "[7] null optional"
  RestoreDataRes:
    sequence:
      hlr-Number: address
      msNotReachable: null optional
      extensionContainer: opaque optional
  ResetArg:
    sequence:
      sendingNodenumber: SendingNode-Number
      hlr-List: HLR-List optional
      extensionContainer: "[0] opaque optional"
      reset-Id-List: "[1] opaque optional"
      subscriptionData: "[2] opaque optional"
      subscriptionDataDeletion: "[3] DeleteSubscriberDataArg optional"
  SendingNode-Number:
    choice:
      hlr-Number: address
      css-Number: "[1] address"
  HLR-List: {sequence_of: tbcd}
  UnknownSubscriberParam:
    sequence:
      extensionContainer: opaque optional
      unknownSubscriberDiagnostic: UnknownSubscriberDiagnostic optional
  UnknownSubscriberDiagnostic:
    enumerated: {imsiUnknown: 0, gprs-eps-SubscriptionUnknown: 1, npdbMismatch: 2}
  AbsentSubscriberSM-Param:
    sequence:
      absentSubscriberDiagnosticSM: integer optional
      extensionContainer: opaque optional
      additionalAbsentSubscriberDiagnosticSM: "[0] integer optional"
      imsi: "[1] tbcd optional"
      requestedRetransmissionTime: "[2] octets optional"
      userIdentifierAlert: "[3] tbcd optional"
  RoamingNotAllowedParam:
    sequence:
      roamingNotAllowedCause: RoamingNotAllowedCause
      extensionContainer: opaque optional
      additionalRoamingNotAllowedCause: "[0] AdditionalRoamingNotAllowedCause optional"
  RoamingNotAllowedCause:
    enumerated: {plmnRoamingNotAllowed: 0, operatorDeterminedBarring: 3}
  AdditionalRoamingNotAllowedCause:
    enumerated: {supportedRAT-TypesNotAllowed: 0}
  CallBarredParam:
    choice:
      callBarringCause: CallBarringCause
      extensibleCallBarredParam: ExtensibleCallBarredParam
  CallBarringCause:
    enumerated: {barringServiceActive: 0, operatorBarring: 1}
  ExtensibleCallBarredParam:
    sequence:
      callBarringCause: CallBarringCause optional
      extensionContainer: opaque optional
      unauthorisedMessageOriginator: "[1] null optional"
      anonymousCallRejection: "[2] null optional"
  CUG-RejectParam:
    sequence:
      cug-RejectCause: CUG-RejectCause optional
      extensionContainer: opaque optional
  CUG-RejectCause:
    enumerated:
      incomingCallsBarredWithinCUG: 0
      subscriberNotMemberOfCUG: 1
      requestedBasicServiceViolatesCUG-Constraints: 5
      calledPartySS-InteractionViolation: 7
  SS-IncompatibilityCause:
    sequence:
      ss-Code: "[1] octets optional"
      basicService: BasicServiceCode optional
      ss-Status: "[4] octets optional"
  BasicServiceCode:
    choice:
      bearerService: "[2] octets"
      teleservice: "[3] octets"
  FacilityNotSupParam:
    sequence:
      extensionContainer: opaque optional
      shapeOfLocationEstimateNotSupported: "[0] null optional"
      neededLcsCapabilityNotSupportedInServingNode: "[1] null optional"
  AbsentSubscriberParam:
    sequence:
      extensionContainer: opaque optional
      absentSubscriberReason: "[0] AbsentSubscriberReason optional"
  AbsentSubscriberReason:
    enumerated:
      imsiDetach: 0
      restrictedArea: 1
      noPageResponse: 2
      purgedMS: 3
      mtRoamingRetry: 4
      busySubscriber: 5
  SubBusyForMT-SMS-Param:
    sequence:
      extensionContainer: opaque optional
      gprsConnectionSuspended: null optional
  SM-DeliveryFailureCause:
    sequence:
      sm-EnumeratedDeliveryFailureCause: SM-EnumeratedDeliveryFailureCause
      diagnosticInfo: octets optional
      extensionContainer: opaque optional
  SM-EnumeratedDeliveryFailureCause:
    enumerated:
      memoryCapacityExceeded: 0
      equipmentProtocolError: 1
      equipmentNotSM-Equipped: 2
      unknownServiceCentre: 3
      sc-Congestion: 4
      invalidSME-Address: 5
      subscriberNotSC-Subscriber: 6
  SystemFailureParam:
    choice:
      networkResource: NetworkResource
      extensibleSystemFailureParam: ExtensibleSystemFailureParam
  NetworkResource:
    enumerated: {plmn: 0, hlr: 1, vlr: 2, pvlr: 3, controllingMSC: 4, vmsc: 5, eir: 6, rss: 7}
  ExtensibleSystemFailureParam:
    sequence:
      networkResource: NetworkResource optional
      extensionContainer: opaque optional
      additionalNetworkResource: "[0] AdditionalNetworkResource optional"
      failureCauseParam: "[1] FailureCauseParam optional"
  AdditionalNetworkResource:
    enumerated: {sgsn: 0, ggsn: 1, gmlc: 2, gsmSCF: 3, nplr: 4, auc: 5, ue: 6, mme: 7}
  FailureCauseParam:
    enumerated: {limitReachedOnNumberOfConcurrentLocationRequests: 0}
  UnexpectedDataParam:
    sequence:
      extensionContainer: opaque optional
      unexpectedSubscriber: "[0] null optional"
  BusySubscriberParam:
    sequence:
      extensionContainer: opaque optional
      ccbs-Possible: "[0] null optional"
      ccbs-Busy: "[1] null optional"
  USSD-Res:
    sequence:
      ussd-DataCodingScheme: octets
      ussd-String: gsm7
  SendIMSI-Arg: address
  SendIMSI-Res: tbcd
  SS-Status: octets
  # Shared by the results and error parameters that hold nothing else.
  ExtensionOnly:
    sequence:
      extensionContainer: opaque optional
  PW-RegistrationFailureCause:
    enumerated: {undetermined: 0, invalidFormat: 1, newPasswordsMismatch: 2}
