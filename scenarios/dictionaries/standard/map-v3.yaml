# Written by tools/generate-dictionaries. Changes belong in the file that extends it.
format: 1
name: standard/map-v3
sizes: advice

contexts:
  networkLocUpContext-v3: 0.4.0.0.1.0.1.3
  locationCancellationContext-v3: 0.4.0.0.1.0.2.3
  roamingNumberEnquiryContext-v3: 0.4.0.0.1.0.3.3
  authenticationFailureReportContext-v3: 0.4.0.0.1.0.39.3
  locationInfoRetrievalContext-v3: 0.4.0.0.1.0.5.3
  resetContext-v3: 0.4.0.0.1.0.10.3
  handoverControlContext-v3: 0.4.0.0.1.0.11.3
  equipmentMngtContext-v3: 0.4.0.0.1.0.13.3
  infoRetrievalContext-v3: 0.4.0.0.1.0.14.3
  interVlrInfoRetrievalContext-v3: 0.4.0.0.1.0.15.3
  subscriberDataMngtContext-v3: 0.4.0.0.1.0.16.3
  tracingContext-v3: 0.4.0.0.1.0.17.3
  networkFunctionalSsContext-v2: 0.4.0.0.1.0.18.2
  networkUnstructuredSsContext-v2: 0.4.0.0.1.0.19.2
  shortMsgGatewayContext-v3: 0.4.0.0.1.0.20.3
  shortMsgMO-RelayContext-v3: 0.4.0.0.1.0.21.3
  shortMsgAlertContext-v2: 0.4.0.0.1.0.23.2
  mwdMngtContext-v3: 0.4.0.0.1.0.24.3
  shortMsgMT-RelayContext-v3: 0.4.0.0.1.0.25.3
  shortMsgMT-Relay-VGCS-Context-v3: 0.4.0.0.1.0.41.3
  imsiRetrievalContext-v2: 0.4.0.0.1.0.26.2
  msPurgingContext-v3: 0.4.0.0.1.0.27.3
  subscriberInfoEnquiryContext-v3: 0.4.0.0.1.0.28.3
  anyTimeInfoEnquiryContext-v3: 0.4.0.0.1.0.29.3
  callControlTransferContext-v4: 0.4.0.0.1.0.6.4
  ss-InvocationNotificationContext-v3: 0.4.0.0.1.0.36.3
  groupCallControlContext-v3: 0.4.0.0.1.0.31.3
  groupCallInfoRetrievalContext-v3: 0.4.0.0.1.0.45.3
  gprsLocationUpdateContext-v3: 0.4.0.0.1.0.32.3
  gprsLocationInfoRetrievalContext-v4: 0.4.0.0.1.0.33.4
  failureReportContext-v3: 0.4.0.0.1.0.34.3
  gprsNotifyContext-v3: 0.4.0.0.1.0.35.3
  reportingContext-v3: 0.4.0.0.1.0.7.3
  callCompletionContext-v3: 0.4.0.0.1.0.8.3
  istAlertingContext-v3: 0.4.0.0.1.0.4.3
  serviceTerminationContext-v3: 0.4.0.0.1.0.9.3
  locationSvcGatewayContext-v3: 0.4.0.0.1.0.37.3
  locationSvcEnquiryContext-v3: 0.4.0.0.1.0.38.3
  mm-EventReportingContext-v3: 0.4.0.0.1.0.42.3
  anyTimeInfoHandlingContext-v3: 0.4.0.0.1.0.43.3
  subscriberDataModificationNotificationContext-v3: 0.4.0.0.1.0.22.3
  resourceManagementContext-v3: 0.4.0.0.1.0.44.3
  vcsgLocationUpdateContext-v3: 0.4.0.0.1.0.46.3
  vcsgLocationCancellationContext-v3: 0.4.0.0.1.0.47.3

operations:
  updateLocation: {code: 2, argument: UpdateLocationArg, result: UpdateLocationRes}
  cancelLocation: {code: 3, argument: CancelLocationArg, result: CancelLocationRes}
  provideRoamingNumber: {code: 4, argument: ProvideRoamingNumberArg, result: ProvideRoamingNumberRes}
  noteSubscriberDataModified: {code: 5, argument: NoteSubscriberDataModifiedArg, result: NoteSubscriberDataModifiedRes}
  resumeCallHandling: {code: 6, argument: ResumeCallHandlingArg, result: ResumeCallHandlingRes}
  insertSubscriberData: {code: 7, argument: InsertSubscriberDataArg, result: InsertSubscriberDataRes}
  deleteSubscriberData: {code: 8, argument: DeleteSubscriberDataArg, result: DeleteSubscriberDataRes}
  registerSS: {code: 10, argument: RegisterSS-Arg, result: SS-Info}
  eraseSS: {code: 11, argument: SS-ForBS-Code, result: SS-Info}
  activateSS: {code: 12, argument: SS-ForBS-Code, result: SS-Info}
  deactivateSS: {code: 13, argument: SS-ForBS-Code, result: SS-Info}
  interrogateSS: {code: 14, argument: SS-ForBS-Code, result: InterrogateSS-Res}
  authenticationFailureReport:
    code: 15
    argument: AuthenticationFailureReportArg
    result: AuthenticationFailureReportRes
  registerPassword: {code: 17, argument: SS-Code, result: Password}
  getPassword: {code: 18, argument: GuidanceInfo, result: Password}
  releaseResources: {code: 20, argument: ReleaseResourcesArg, result: ReleaseResourcesRes}
  mt-ForwardSM-VGCS: {code: 21, argument: MT-ForwardSM-VGCS-Arg, result: MT-ForwardSM-VGCS-Res}
  sendRoutingInfo: {code: 22, argument: SendRoutingInfoArg, result: SendRoutingInfoRes}
  updateGprsLocation: {code: 23, argument: UpdateGprsLocationArg, result: UpdateGprsLocationRes}
  sendRoutingInfoForGprs: {code: 24, argument: SendRoutingInfoForGprsArg, result: SendRoutingInfoForGprsRes}
  failureReport: {code: 25, argument: FailureReportArg, result: FailureReportRes}
  noteMsPresentForGprs: {code: 26, argument: NoteMsPresentForGprsArg, result: NoteMsPresentForGprsRes}
  sendEndSignal: {code: 29, argument: SendEndSignal-Arg, result: SendEndSignal-Res}
  processAccessSignalling: {code: 33, argument: ProcessAccessSignalling-Arg}
  forwardAccessSignalling: {code: 34, argument: ForwardAccessSignalling-Arg}
  cancelVcsgLocation: {code: 36, argument: CancelVcsgLocationArg, result: CancelVcsgLocationRes}
  reset: {code: 37, argument: ResetArg}
  forwardCheckSS-Indication: {code: 38}
  prepareGroupCall: {code: 39, argument: PrepareGroupCallArg, result: PrepareGroupCallRes}
  sendGroupCallEndSignal: {code: 40, argument: SendGroupCallEndSignalArg, result: SendGroupCallEndSignalRes}
  processGroupCallSignalling: {code: 41, argument: ProcessGroupCallSignallingArg}
  forwardGroupCallSignalling: {code: 42, argument: ForwardGroupCallSignallingArg}
  checkIMEI: {code: 43, argument: CheckIMEI-Arg, result: CheckIMEI-Res}
  mt-ForwardSM: {code: 44, argument: MT-ForwardSM-Arg, result: MT-ForwardSM-Res}
  sendRoutingInfoForSM: {code: 45, argument: RoutingInfoForSM-Arg, result: RoutingInfoForSM-Res}
  mo-ForwardSM: {code: 46, argument: MO-ForwardSM-Arg, result: MO-ForwardSM-Res}
  reportSM-DeliveryStatus: {code: 47, argument: ReportSM-DeliveryStatusArg, result: ReportSM-DeliveryStatusRes}
  activateTraceMode: {code: 50, argument: ActivateTraceModeArg, result: ActivateTraceModeRes}
  deactivateTraceMode: {code: 51, argument: DeactivateTraceModeArg, result: DeactivateTraceModeRes}
  updateVcsgLocation: {code: 53, argument: UpdateVcsgLocationArg, result: UpdateVcsgLocationRes}
  sendIdentification: {code: 55, argument: SendIdentificationArg, result: SendIdentificationRes}
  sendAuthenticationInfo: {code: 56, argument: SendAuthenticationInfoArg, result: SendAuthenticationInfoRes}
  restoreData: {code: 57, argument: RestoreDataArg, result: RestoreDataRes}
  sendIMSI: {code: 58, argument: ISDN-AddressString, result: IMSI}
  processUnstructuredSS-Request: {code: 59, argument: USSD-Arg, result: USSD-Res}
  unstructuredSS-Request: {code: 60, argument: USSD-Arg, result: USSD-Res}
  unstructuredSS-Notify: {code: 61, argument: USSD-Arg}
  anyTimeSubscriptionInterrogation:
    code: 62
    argument: AnyTimeSubscriptionInterrogationArg
    result: AnyTimeSubscriptionInterrogationRes
  informServiceCentre: {code: 63, argument: InformServiceCentreArg}
  alertServiceCentre: {code: 64, argument: AlertServiceCentreArg}
  anyTimeModification: {code: 65, argument: AnyTimeModificationArg, result: AnyTimeModificationRes}
  readyForSM: {code: 66, argument: ReadyForSM-Arg, result: ReadyForSM-Res}
  purgeMS: {code: 67, argument: PurgeMS-Arg, result: PurgeMS-Res}
  prepareHandover: {code: 68, argument: PrepareHO-Arg, result: PrepareHO-Res}
  prepareSubsequentHandover: {code: 69, argument: PrepareSubsequentHO-Arg, result: PrepareSubsequentHO-Res}
  provideSubscriberInfo: {code: 70, argument: ProvideSubscriberInfoArg, result: ProvideSubscriberInfoRes}
  anyTimeInterrogation: {code: 71, argument: AnyTimeInterrogationArg, result: AnyTimeInterrogationRes}
  ss-InvocationNotification: {code: 72, argument: SS-InvocationNotificationArg, result: SS-InvocationNotificationRes}
  setReportingState: {code: 73, argument: SetReportingStateArg, result: SetReportingStateRes}
  statusReport: {code: 74, argument: StatusReportArg, result: StatusReportRes}
  remoteUserFree: {code: 75, argument: RemoteUserFreeArg, result: RemoteUserFreeRes}
  registerCC-Entry: {code: 76, argument: RegisterCC-EntryArg, result: RegisterCC-EntryRes}
  eraseCC-Entry: {code: 77, argument: EraseCC-EntryArg, result: EraseCC-EntryRes}
  provideSubscriberLocation: {code: 83, argument: ProvideSubscriberLocation-Arg, result: ProvideSubscriberLocation-Res}
  sendGroupCallInfo: {code: 84, argument: SendGroupCallInfoArg, result: SendGroupCallInfoRes}
  sendRoutingInfoForLCS: {code: 85, argument: RoutingInfoForLCS-Arg, result: RoutingInfoForLCS-Res}
  subscriberLocationReport: {code: 86, argument: SubscriberLocationReport-Arg, result: SubscriberLocationReport-Res}
  ist-Alert: {code: 87, argument: IST-AlertArg, result: IST-AlertRes}
  ist-Command: {code: 88, argument: IST-CommandArg, result: IST-CommandRes}
  noteMM-Event: {code: 89, argument: NoteMM-EventArg, result: NoteMM-EventRes}

errors:
  unknownSubscriber: {code: 1, parameter: UnknownSubscriberParam}
  unknownMSC: {code: 3}
  unidentifiedSubscriber: {code: 5, parameter: UnidentifiedSubParam}
  absentSubscriberSM: {code: 6, parameter: AbsentSubscriberSM-Param}
  unknownEquipment: {code: 7}
  roamingNotAllowed: {code: 8, parameter: RoamingNotAllowedParam}
  illegalSubscriber: {code: 9, parameter: IllegalSubscriberParam}
  bearerServiceNotProvisioned: {code: 10, parameter: BearerServNotProvParam}
  teleserviceNotProvisioned: {code: 11, parameter: TeleservNotProvParam}
  illegalEquipment: {code: 12, parameter: IllegalEquipmentParam}
  callBarred: {code: 13, parameter: CallBarredParam}
  forwardingViolation: {code: 14, parameter: ForwardingViolationParam}
  cug-Reject: {code: 15, parameter: CUG-RejectParam}
  illegalSS-Operation: {code: 16, parameter: IllegalSS-OperationParam}
  ss-ErrorStatus: {code: 17, parameter: SS-Status}
  ss-NotAvailable: {code: 18, parameter: SS-NotAvailableParam}
  ss-SubscriptionViolation: {code: 19, parameter: SS-SubscriptionViolationParam}
  ss-Incompatibility: {code: 20, parameter: SS-IncompatibilityCause}
  facilityNotSupported: {code: 21, parameter: FacilityNotSupParam}
  ongoingGroupCall: {code: 22, parameter: OngoingGroupCallParam}
  noHandoverNumberAvailable: {code: 25}
  subsequentHandoverFailure: {code: 26}
  absentSubscriber: {code: 27, parameter: AbsentSubscriberParam}
  incompatibleTerminal: {code: 28, parameter: IncompatibleTerminalParam}
  shortTermDenial: {code: 29, parameter: ShortTermDenialParam}
  longTermDenial: {code: 30, parameter: LongTermDenialParam}
  subscriberBusyForMT-SMS: {code: 31, parameter: SubBusyForMT-SMS-Param}
  sm-DeliveryFailure: {code: 32, parameter: SM-DeliveryFailureCause}
  messageWaitingListFull: {code: 33, parameter: MessageWaitListFullParam}
  systemFailure: {code: 34, parameter: SystemFailureParam}
  dataMissing: {code: 35, parameter: DataMissingParam}
  unexpectedDataValue: {code: 36, parameter: UnexpectedDataParam}
  pw-RegistrationFailure: {code: 37, parameter: PW-RegistrationFailureCause}
  negativePW-Check: {code: 38}
  noRoamingNumberAvailable: {code: 39, parameter: NoRoamingNbParam}
  tracingBufferFull: {code: 40, parameter: TracingBufferFullParam}
  targetCellOutsideGroupCallArea: {code: 42, parameter: TargetCellOutsideGCA-Param}
  numberOfPW-AttemptsViolation: {code: 43}
  numberChanged: {code: 44, parameter: NumberChangedParam}
  busySubscriber: {code: 45, parameter: BusySubscriberParam}
  noSubscriberReply: {code: 46, parameter: NoSubscriberReplyParam}
  forwardingFailed: {code: 47, parameter: ForwardingFailedParam}
  or-NotAllowed: {code: 48, parameter: OR-NotAllowedParam}
  ati-NotAllowed: {code: 49, parameter: ATI-NotAllowedParam}
  noGroupCallNumberAvailable: {code: 50, parameter: NoGroupCallNbParam}
  resourceLimitation: {code: 51, parameter: ResourceLimitationParam}
  unauthorizedRequestingNetwork: {code: 52, parameter: UnauthorizedRequestingNetwork-Param}
  unauthorizedLCSClient: {code: 53, parameter: UnauthorizedLCSClient-Param}
  positionMethodFailure: {code: 54, parameter: PositionMethodFailure-Param}
  unknownOrUnreachableLCSClient: {code: 58, parameter: UnknownOrUnreachableLCSClient-Param}
  mm-EventNotSupported: {code: 59, parameter: MM-EventNotSupported-Param}
  atsi-NotAllowed: {code: 60, parameter: ATSI-NotAllowedParam}
  atm-NotAllowed: {code: 61, parameter: ATM-NotAllowedParam}
  informationNotAvailable: {code: 62, parameter: InformationNotAvailableParam}
  unknownAlphabet: {code: 71}
  ussd-Busy: {code: 72}

types:
  ADD-Info: {sequence: {imeisv: "[0] IMEI", skipSubscriberDataUpdate: "[1] null optional"}}
  AMBR:
    sequence:
      max-RequestedBandwidth-UL: "[0] Bandwidth"
      max-RequestedBandwidth-DL: "[1] Bandwidth"
      extensionContainer: "[2] ExtensionContainer optional"
      extended-Max-RequestedBandwidth-UL: "[3] BandwidthExt optional"
      extended-Max-RequestedBandwidth-DL: "[4] BandwidthExt optional"
  APN: labels size=2..63
  APN-Configuration:
    sequence:
      contextId: "[0] ContextId"
      pdn-Type: "[1] PDN-Type"
      servedPartyIP-IPv4-Address: "[2] PDP-Address optional"
      apn: "[3] APN"
      eps-qos-Subscribed: "[4] EPS-QoS-Subscribed"
      pdn-gw-Identity: "[5] PDN-GW-Identity optional"
      pdn-gw-AllocationType: "[6] PDN-GW-AllocationType optional"
      vplmnAddressAllowed: "[7] null optional"
      chargingCharacteristics: "[8] ChargingCharacteristics optional"
      ambr: "[9] AMBR optional"
      specificAPNInfoList: "[10] SpecificAPNInfoList optional"
      extensionContainer: "[11] ExtensionContainer optional"
      servedPartyIP-IPv6-Address: "[12] PDP-Address optional"
      apn-oi-Replacement: "[13] APN-OI-Replacement optional"
      sipto-Permission: "[14] SIPTO-Permission optional"
      lipa-Permission: "[15] LIPA-Permission optional"
      restoration-Priority: "[16] Restoration-Priority optional"
      sipto-local-network-Permission: "[17] SIPTO-Local-Network-Permission optional"
      wlan-offloadability: "[18] WLAN-Offloadability optional"
      non-IP-PDN-Type-Indicator: "[19] null optional"
      nIDD-Mechanism: "[20] NIDD-Mechanism optional"
      sCEF-ID: "[21] FQDN optional"
      pdn-ConnectionContinuity: "[22] PDN-ConnectionContinuity optional"
  APN-ConfigurationProfile:
    sequence:
      defaultContext: ContextId
      completeDataListIncluded: null optional
      epsDataList: "[1] EPS-DataList"
      extensionContainer: "[2] ExtensionContainer optional"
      additionalDefaultContext: "[3] ContextId optional"
  APN-OI-Replacement: labels size=9..100
  ASCI-CallReference: TBCD-STRING size=1..8
  ATI-NotAllowedParam: {sequence: {extensionContainer: ExtensionContainer optional}}
  ATM-NotAllowedParam: {sequence: {extensionContainer: ExtensionContainer optional}}
  ATSI-NotAllowedParam: {sequence: {extensionContainer: ExtensionContainer optional}}
  AUTN: octets size=16
  AUTS: octets size=14
  AbsentSubscriberDiagnosticSM: integer values=0..255
  AbsentSubscriberParam:
    sequence:
      extensionContainer: ExtensionContainer optional
      absentSubscriberReason: "[0] AbsentSubscriberReason optional"
  AbsentSubscriberReason:
    enumerated: {imsiDetach: 0, restrictedArea: 1, noPageResponse: 2, purgedMS: 3, mtRoamingRetry: 4, busySubscriber: 5}
  AbsentSubscriberSM-Param:
    sequence:
      absentSubscriberDiagnosticSM: AbsentSubscriberDiagnosticSM optional
      extensionContainer: ExtensionContainer optional
      additionalAbsentSubscriberDiagnosticSM: "[0] AbsentSubscriberDiagnosticSM optional"
      imsi: "[1] IMSI optional"
      requestedRetransmissionTime: "[2] Time optional"
      userIdentifierAlert: "[3] IMSI optional"
  AccessNetworkProtocolId: {enumerated: {ts3G-48006: 1, ts3G-25413: 2}}
  AccessNetworkSignalInfo:
    sequence:
      accessNetworkProtocolId: AccessNetworkProtocolId
      signalInfo: LongSignalInfo
      extensionContainer: ExtensionContainer optional
  AccessRestrictionData:
    type: bits
    bit_size: 2..8
    names: {utranNotAllowed: 0, geranNotAllowed: 1, ganNotAllowed: 2, i-hspa-evolutionNotAllowed: 3,
      wb-e-utranNotAllowed: 4, ho-toNon3GPP-AccessNotAllowed: 5, nb-iotNotAllowed: 6, enhancedCoverageNotAllowed: 7}
  AccessType:
    enumerated: {call: 0, emergencyCall: 1, locationUpdating: 2, supplementaryService: 3, shortMessage: 4,
      gprsAttach: 5, routingAreaUpdating: 6, serviceRequest: 7, pdpContextActivation: 8, pdpContextDeactivation: 9,
      gprsDetach: 10}
  AccuracyFulfilmentIndicator: {enumerated: {requestedAccuracyFulfilled: 0, requestedAccuracyNotFulfilled: 1}}
  ActivateTraceModeArg:
    sequence:
      imsi: "[0] IMSI optional"
      traceReference: "[1] TraceReference"
      traceType: "[2] TraceType"
      omc-Id: "[3] AddressString optional"
      extensionContainer: "[4] ExtensionContainer optional"
      traceReference2: "[5] TraceReference2 optional"
      traceDepthList: "[6] TraceDepthList optional"
      traceNE-TypeList: "[7] TraceNE-TypeList optional"
      traceInterfaceList: "[8] TraceInterfaceList optional"
      traceEventList: "[9] TraceEventList optional"
      traceCollectionEntity: "[10] GSN-Address optional"
      mdt-Configuration: "[11] MDT-Configuration optional"
  ActivateTraceModeRes:
    sequence: {extensionContainer: "[0] ExtensionContainer optional", traceSupportIndicator: "[1] null optional"}
  Add-GeographicalInformation: octets size=1..91
  Additional-Number: {choice: {msc-Number: "[0] ISDN-AddressString", sgsn-Number: "[1] ISDN-AddressString"}}
  AdditionalDispatcherList: {sequence_of: ISDN-AddressString, size: 1..15}
  AdditionalInfo: bits bit_size=1..136
  AdditionalNetworkResource: {enumerated: {sgsn: 0, ggsn: 1, gmlc: 2, gsmSCF: 3, nplr: 4, auc: 5, ue: 6, mme: 7}}
  AdditionalRequestedCAMEL-SubscriptionInfo:
    enumerated: {mt-sms-CSI: 0, mg-csi: 1, o-IM-CSI: 2, d-IM-CSI: 3, vt-IM-CSI: 4}
  AdditionalRoamingNotAllowedCause: {enumerated: {supportedRAT-TypesNotAllowed: 0}}
  AdditionalSubscriptions:
    type: bits
    bit_size: 3..8
    names: {privilegedUplinkRequest: 0, emergencyUplinkRequest: 1, emergencyReset: 2}
  AddressString: address size=1..20
  AdjacentAccessRestrictionData:
    sequence:
      plmnId: "[0] PLMN-Id"
      accessRestrictionData: "[1] AccessRestrictionData"
      ext-AccessRestrictionData: "[2] Ext-AccessRestrictionData optional"
  AdjacentAccessRestrictionDataList: {sequence_of: AdjacentAccessRestrictionData, size: 1..50}
  AdjacentPLMN-List: {sequence_of: PLMN-Id, size: 1..50}
  AgeIndicator: octets size=1..6
  AgeOfLocationInformation: integer values=0..32767
  AlertReason: {enumerated: {ms-Present: 0, memoryAvailable: 1}}
  AlertServiceCentreArg:
    sequence:
      msisdn: ISDN-AddressString
      serviceCentreAddress: AddressString
      imsi: IMSI optional
      correlationID: CorrelationID optional
      maximumUeAvailabilityTime: "[0] Time optional"
      smsGmscAlertEvent: "[1] SmsGmsc-Alert-Event optional"
      smsGmscDiameterAddress: "[2] NetworkNodeDiameterAddress optional"
      newSGSNNumber: "[3] ISDN-AddressString optional"
      newSGSNDiameterAddress: "[4] NetworkNodeDiameterAddress optional"
      newMMENumber: "[5] ISDN-AddressString optional"
      newMMEDiameterAddress: "[6] NetworkNodeDiameterAddress optional"
      newMSCNumber: "[7] ISDN-AddressString optional"
  AlertingPattern: octets size=1
  Allocation-Retention-Priority:
    sequence:
      priority-level: "[0] integer"
      pre-emption-capability: "[1] boolean optional"
      pre-emption-vulnerability: "[2] boolean optional"
      extensionContainer: "[3] ExtensionContainer optional"
  AllowedGSM-Algorithms: octets size=1
  AllowedServices: {type: bits, bit_size: 2..8, names: {firstServiceAllowed: 0, secondServiceAllowed: 1}}
  AllowedUMTS-Algorithms:
    sequence:
      integrityProtectionAlgorithms: "[0] PermittedIntegrityProtectionAlgorithms optional"
      encryptionAlgorithms: "[1] PermittedEncryptionAlgorithms optional"
      extensionContainer: "[2] ExtensionContainer optional"
  AnyTimeInterrogationArg:
    sequence:
      subscriberIdentity: "[0] SubscriberIdentity"
      requestedInfo: "[1] RequestedInfo-2"
      gsmSCF-Address: "[3] ISDN-AddressString"
      extensionContainer: "[2] ExtensionContainer optional"
  AnyTimeInterrogationRes: {sequence: {subscriberInfo: SubscriberInfo, extensionContainer: ExtensionContainer optional}}
  AnyTimeModificationArg:
    sequence:
      subscriberIdentity: "[0] SubscriberIdentity"
      gsmSCF-Address: "[1] ISDN-AddressString"
      modificationRequestFor-CF-Info: "[2] ModificationRequestFor-CF-Info optional"
      modificationRequestFor-CB-Info: "[3] ModificationRequestFor-CB-Info optional"
      modificationRequestFor-CSI: "[4] ModificationRequestFor-CSI optional"
      extensionContainer: "[5] ExtensionContainer optional"
      longFTN-Supported: "[6] null optional"
      modificationRequestFor-ODB-data: "[7] ModificationRequestFor-ODB-data optional"
      modificationRequestFor-IP-SM-GW-Data: "[8] ModificationRequestFor-IP-SM-GW-Data optional"
      activationRequestForUE-reachability: "[9] RequestedServingNode optional"
      modificationRequestFor-CSG: "[10] ModificationRequestFor-CSG optional"
      modificationRequestFor-CW-Data: "[11] ModificationRequestFor-CW-Info optional"
      modificationRequestFor-CLIP-Data: "[12] ModificationRequestFor-CLIP-Info optional"
      modificationRequestFor-CLIR-Data: "[13] ModificationRequestFor-CLIR-Info optional"
      modificationRequestFor-HOLD-Data: "[14] ModificationRequestFor-CH-Info optional"
      modificationRequestFor-ECT-Data: "[15] ModificationRequestFor-ECT-Info optional"
  AnyTimeModificationRes:
    sequence:
      ss-InfoFor-CSE: "[0] Ext-SS-InfoFor-CSE optional"
      camel-SubscriptionInfo: "[1] CAMEL-SubscriptionInfo optional"
      extensionContainer: "[2] ExtensionContainer optional"
      odb-Info: "[3] ODB-Info optional"
      cw-Data: "[4] CallWaitingData optional"
      ch-Data: "[5] CallHoldData optional"
      clip-Data: "[6] ClipData optional"
      clir-Data: "[7] ClirData optional"
      ect-data: "[8] EctData optional"
      serviceCentreAddress: "[9] AddressString optional"
  AnyTimeSubscriptionInterrogationArg:
    sequence:
      subscriberIdentity: "[0] SubscriberIdentity"
      requestedSubscriptionInfo: "[1] RequestedSubscriptionInfo"
      gsmSCF-Address: "[2] ISDN-AddressString"
      extensionContainer: "[3] ExtensionContainer optional"
      longFTN-Supported: "[4] null optional"
  AnyTimeSubscriptionInterrogationRes:
    sequence:
      callForwardingData: "[1] CallForwardingData optional"
      callBarringData: "[2] CallBarringData optional"
      odb-Info: "[3] ODB-Info optional"
      camel-SubscriptionInfo: "[4] CAMEL-SubscriptionInfo optional"
      supportedVLR-CAMEL-Phases: "[5] SupportedCamelPhases optional"
      supportedSGSN-CAMEL-Phases: "[6] SupportedCamelPhases optional"
      extensionContainer: "[7] ExtensionContainer optional"
      offeredCamel4CSIsInVLR: "[8] OfferedCamel4CSIs optional"
      offeredCamel4CSIsInSGSN: "[9] OfferedCamel4CSIs optional"
      msisdn-BS-List: "[10] MSISDN-BS-List optional"
      csg-SubscriptionDataList: "[11] CSG-SubscriptionDataList optional"
      cw-Data: "[12] CallWaitingData optional"
      ch-Data: "[13] CallHoldData optional"
      clip-Data: "[14] ClipData optional"
      clir-Data: "[15] ClirData optional"
      ect-data: "[16] EctData optional"
  AoIPCodec: octets size=1..3
  AoIPCodecsList:
    sequence:
      codec1: "[1] AoIPCodec"
      codec2: "[2] AoIPCodec optional"
      codec3: "[3] AoIPCodec optional"
      codec4: "[4] AoIPCodec optional"
      codec5: "[5] AoIPCodec optional"
      codec6: "[6] AoIPCodec optional"
      codec7: "[7] AoIPCodec optional"
      codec8: "[8] AoIPCodec optional"
      extensionContainer: "[9] ExtensionContainer optional"
  Area: {sequence: {areaType: "[0] AreaType", areaIdentification: "[1] AreaIdentification"}}
  AreaDefinition: {sequence: {areaList: "[0] AreaList"}}
  AreaEventInfo:
    sequence:
      areaDefinition: "[0] AreaDefinition"
      occurrenceInfo: "[1] OccurrenceInfo optional"
      intervalTime: "[2] IntervalTime optional"
  AreaIdentification: octets size=2..7
  AreaList: {sequence_of: Area, size: 1..10}
  AreaScope:
    sequence:
      cgi-List: "[0] CGI-List optional"
      e-utran-cgi-List: "[1] E-UTRAN-CGI-List optional"
      routingAreaId-List: "[2] RoutingAreaId-List optional"
      locationAreaId-List: "[3] LocationAreaId-List optional"
      trackingAreaId-List: "[4] TrackingAreaId-List optional"
      extensionContainer: "[5] ExtensionContainer optional"
  AreaType:
    enumerated: {countryCode: 0, plmnId: 1, locationAreaId: 2, routingAreaId: 3, cellGlobalId: 4, utranCellId: 5}
  AuthenticationFailureReportArg:
    sequence:
      imsi: IMSI
      failureCause: FailureCause
      extensionContainer: ExtensionContainer optional
      re-attempt: boolean optional
      accessType: AccessType optional
      rand: RAND optional
      vlr-Number: "[0] ISDN-AddressString optional"
      sgsn-Number: "[1] ISDN-AddressString optional"
  AuthenticationFailureReportRes: {sequence: {extensionContainer: ExtensionContainer optional}}
  AuthenticationQuintuplet: {sequence: {rand: RAND, xres: XRES, ck: CK, ik: IK, autn: AUTN}}
  AuthenticationSetList: {choice: {tripletList: "[0] TripletList", quintupletList: "[1] QuintupletList"}}
  AuthenticationTriplet: {sequence: {rand: RAND, sres: SRES, kc: Kc}}
  BMSC-EventList: {type: bits, bit_size: 1..8, names: {mbmsMulticastServiceActivation: 0}}
  BMSC-InterfaceList: {type: bits, bit_size: 1..8, names: {gmb: 0}}
  BSSMAP-ServiceHandover: octets size=1
  BSSMAP-ServiceHandoverInfo: {sequence: {bssmap-ServiceHandover: BSSMAP-ServiceHandover, rab-Id: RAB-Id}}
  BSSMAP-ServiceHandoverList: {sequence_of: BSSMAP-ServiceHandoverInfo, size: 1..7}
  Bandwidth: integer
  BandwidthExt: integer
  BasicServiceCode: {choice: {bearerService: "[2] BearerServiceCode", teleservice: "[3] TeleserviceCode"}}
  BasicServiceCriteria: {sequence_of: Ext-BasicServiceCode, size: 1..5}
  BasicServiceGroupList: {sequence_of: BasicServiceCode, size: 1..13}
  BasicServiceList: {sequence_of: Ext-BasicServiceCode, size: 1..70}
  BearerServNotProvParam: {sequence: {extensionContainer: ExtensionContainer optional}}
  BearerServiceCode: bearer_service size=1
  BearerServiceList: {sequence_of: Ext-BearerServiceCode, size: 1..50}
  BusySubscriberParam:
    sequence:
      extensionContainer: ExtensionContainer optional
      ccbs-Possible: "[0] null optional"
      ccbs-Busy: "[1] null optional"
  CAMEL-SubscriptionInfo:
    sequence:
      o-CSI: "[0] O-CSI optional"
      o-BcsmCamelTDP-CriteriaList: "[1] O-BcsmCamelTDPCriteriaList optional"
      d-CSI: "[2] D-CSI optional"
      t-CSI: "[3] T-CSI optional"
      t-BCSM-CAMEL-TDP-CriteriaList: "[4] T-BCSM-CAMEL-TDP-CriteriaList optional"
      vt-CSI: "[5] T-CSI optional"
      vt-BCSM-CAMEL-TDP-CriteriaList: "[6] T-BCSM-CAMEL-TDP-CriteriaList optional"
      tif-CSI: "[7] null optional"
      tif-CSI-NotificationToCSE: "[8] null optional"
      gprs-CSI: "[9] GPRS-CSI optional"
      mo-sms-CSI: "[10] SMS-CSI optional"
      ss-CSI: "[11] SS-CSI optional"
      m-CSI: "[12] M-CSI optional"
      extensionContainer: "[13] ExtensionContainer optional"
      specificCSIDeletedList: "[14] SpecificCSI-Withdraw optional"
      mt-sms-CSI: "[15] SMS-CSI optional"
      mt-smsCAMELTDP-CriteriaList: "[16] MT-smsCAMELTDP-CriteriaList optional"
      mg-csi: "[17] MG-CSI optional"
      o-IM-CSI: "[18] O-CSI optional"
      o-IM-BcsmCamelTDP-CriteriaList: "[19] O-BcsmCamelTDPCriteriaList optional"
      d-IM-CSI: "[20] D-CSI optional"
      vt-IM-CSI: "[21] T-CSI optional"
      vt-IM-BCSM-CAMEL-TDP-CriteriaList: "[22] T-BCSM-CAMEL-TDP-CriteriaList optional"
  CCBS-Data:
    sequence:
      ccbs-Feature: "[0] CCBS-Feature"
      translatedB-Number: "[1] ISDN-AddressString"
      serviceIndicator: "[2] ServiceIndicator optional"
      callInfo: "[3] ExternalSignalInfo"
      networkSignalInfo: "[4] ExternalSignalInfo"
  CCBS-Feature:
    sequence:
      ccbs-Index: "[0] CCBS-Index optional"
      b-subscriberNumber: "[1] ISDN-AddressString optional"
      b-subscriberSubaddress: "[2] ISDN-SubaddressString optional"
      basicServiceGroup: "[3] BasicServiceCode optional"
  CCBS-FeatureList: {sequence_of: CCBS-Feature, size: 1..5}
  CCBS-Index: integer values=1..5
  CCBS-Indicators:
    sequence:
      ccbs-Possible: "[0] null optional"
      keepCCBS-CallIndicator: "[1] null optional"
      extensionContainer: "[2] ExtensionContainer optional"
  CCBS-RequestState: {enumerated: {request: 0, recall: 1, active: 2, completed: 3, suspended: 4, frozen: 5, deleted: 6}}
  CCBS-SubscriberStatus: {enumerated: {ccbsNotIdle: 0, ccbsIdle: 1, ccbsNotReachable: 2}}
  CGI-List: {sequence_of: GlobalCellId, size: 1..32}
  CK: octets size=16
  CODEC-Info: octets size=5..10
  CS-AllocationRetentionPriority: octets size=1
  CSG-Id: bits bit_size=27
  CSG-SubscriptionData:
    sequence:
      csg-Id: CSG-Id
      expirationDate: Time optional
      extensionContainer: ExtensionContainer optional
      lipa-AllowedAPNList: "[0] LIPA-AllowedAPNList optional"
      plmn-Id: "[1] PLMN-Id optional"
  CSG-SubscriptionDataList: {sequence_of: CSG-SubscriptionData, size: 1..50}
  CUG-CheckInfo:
    sequence:
      cug-Interlock: CUG-Interlock
      cug-OutgoingAccess: null optional
      extensionContainer: ExtensionContainer optional
  CUG-Feature:
    sequence:
      basicService: Ext-BasicServiceCode optional
      preferentialCUG-Indicator: CUG-Index optional
      interCUG-Restrictions: InterCUG-Restrictions
      extensionContainer: ExtensionContainer optional
  CUG-FeatureList: {sequence_of: CUG-Feature, size: 1..32}
  CUG-Index: integer values=0..32767
  CUG-Info:
    sequence:
      cug-SubscriptionList: CUG-SubscriptionList
      cug-FeatureList: CUG-FeatureList optional
      extensionContainer: "[0] ExtensionContainer optional"
  CUG-Interlock: octets size=4
  CUG-RejectCause:
    enumerated: {incomingCallsBarredWithinCUG: 0, subscriberNotMemberOfCUG: 1,
      requestedBasicServiceViolatesCUG-Constraints: 5, calledPartySS-InteractionViolation: 7}
  CUG-RejectParam:
    sequence: {cug-RejectCause: CUG-RejectCause optional, extensionContainer: ExtensionContainer optional}
  CUG-Subscription:
    sequence:
      cug-Index: CUG-Index
      cug-Interlock: CUG-Interlock
      intraCUG-Options: IntraCUG-Options
      basicServiceGroupList: Ext-BasicServiceGroupList optional
      extensionContainer: "[0] ExtensionContainer optional"
  CUG-SubscriptionList: {sequence_of: CUG-Subscription, size: 0..10}
  CallBarredParam: {choice: {callBarringCause: CallBarringCause, extensibleCallBarredParam: ExtensibleCallBarredParam}}
  CallBarringCause: {enumerated: {barringServiceActive: 0, operatorBarring: 1}}
  CallBarringData:
    sequence:
      callBarringFeatureList: Ext-CallBarFeatureList
      password: Password optional
      wrongPasswordAttemptsCounter: WrongPasswordAttemptsCounter optional
      notificationToCSE: null optional
      extensionContainer: ExtensionContainer optional
  CallBarringFeature: {sequence: {basicService: BasicServiceCode optional, ss-Status: "[4] SS-Status optional"}}
  CallBarringFeatureList: {sequence_of: CallBarringFeature, size: 1..13}
  CallBarringInfo: {sequence: {ss-Code: SS-Code optional, callBarringFeatureList: CallBarringFeatureList}}
  CallDiversionTreatmentIndicator: octets size=1
  CallForwardingData:
    sequence:
      forwardingFeatureList: Ext-ForwFeatureList
      notificationToCSE: null optional
      extensionContainer: "[0] ExtensionContainer optional"
  CallHoldData: {sequence: {ss-Status: "[1] Ext-SS-Status", notificationToCSE: "[2] null optional"}}
  CallOutcome: {enumerated: {success: 0, failure: 1, busy: 2}}
  CallReferenceNumber: octets size=1..8
  CallReportData:
    sequence:
      monitoringMode: "[0] MonitoringMode optional"
      callOutcome: "[1] CallOutcome optional"
      extensionContainer: "[2] ExtensionContainer optional"
  CallTerminationIndicator: {enumerated: {terminateCallActivityReferred: 0, terminateAllCallActivities: 1}}
  CallTypeCriteria: {enumerated: {forwarded: 0, notForwarded: 1}}
  CallWaitingData: {sequence: {cwFeatureList: "[1] Ext-CwFeatureList", notificationToCSE: "[2] null optional"}}
  CamelCapabilityHandling: integer values=1..16
  CamelInfo:
    sequence:
      supportedCamelPhases: SupportedCamelPhases
      suppress-T-CSI: null optional
      extensionContainer: ExtensionContainer optional
      offeredCamel4CSIs: "[0] OfferedCamel4CSIs optional"
  CamelRoutingInfo:
    sequence:
      forwardingData: ForwardingData optional
      gmscCamelSubscriptionInfo: "[0] GmscCamelSubscriptionInfo"
      extensionContainer: "[1] ExtensionContainer optional"
  CancelLocationArg:
    tag: 3
    sequence:
      identity: Identity
      cancellationType: CancellationType optional
      extensionContainer: ExtensionContainer optional
      typeOfUpdate: "[0] TypeOfUpdate optional"
      mtrf-SupportedAndAuthorized: "[1] null optional"
      mtrf-SupportedAndNotAuthorized: "[2] null optional"
      newMSC-Number: "[3] ISDN-AddressString optional"
      newVLR-Number: "[4] ISDN-AddressString optional"
      new-lmsi: "[5] LMSI optional"
      reattach-Required: "[6] null optional"
  CancelLocationRes: {sequence: {extensionContainer: ExtensionContainer optional}}
  CancelVcsgLocationArg: {sequence: {identity: Identity, extensionContainer: ExtensionContainer optional}}
  CancelVcsgLocationRes: {sequence: {extensionContainer: ExtensionContainer optional}}
  CancellationType: {enumerated: {updateProcedure: 0, subscriptionWithdraw: 1, initialAttachProcedure: 2}}
  Category: category size=1
  CauseValue: cause_value size=1
  CellGlobalIdOrServiceAreaIdFixedLength: cell size=7
  CellGlobalIdOrServiceAreaIdOrLAI:
    choice:
      cellGlobalIdOrServiceAreaIdFixedLength: "[0] CellGlobalIdOrServiceAreaIdFixedLength"
      laiFixedLength: "[1] LAIFixedLength"
  ChargingCharacteristics: octets size=2
  CheckIMEI-Arg:
    sequence:
      imei: IMEI
      requestedEquipmentInfo: RequestedEquipmentInfo
      extensionContainer: ExtensionContainer optional
  CheckIMEI-Res:
    sequence:
      equipmentStatus: EquipmentStatus optional
      bmuef: UESBI-Iu optional
      extensionContainer: "[0] ExtensionContainer optional"
  ChosenChannelInfo: octets size=1
  ChosenEncryptionAlgorithm: octets size=1
  ChosenIntegrityProtectionAlgorithm: octets size=1
  ChosenRadioResourceInformation:
    sequence:
      chosenChannelInfo: "[0] ChosenChannelInfo optional"
      chosenSpeechVersion: "[1] ChosenSpeechVersion optional"
  ChosenSpeechVersion: octets size=1
  CipheringAlgorithm: octets size=1
  Cksn: octets size=1
  CliRestrictionOption: {enumerated: {permanent: 0, temporaryDefaultRestricted: 1, temporaryDefaultAllowed: 2}}
  ClipData:
    sequence:
      ss-Status: "[1] Ext-SS-Status"
      overrideCategory: "[2] OverrideCategory"
      notificationToCSE: "[3] null optional"
  ClirData:
    sequence:
      ss-Status: "[1] Ext-SS-Status"
      cliRestrictionOption: "[2] CliRestrictionOption optional"
      notificationToCSE: "[3] null optional"
  Codec: octets size=1..4
  CodecList:
    sequence:
      codec1: "[1] Codec"
      codec2: "[2] Codec optional"
      codec3: "[3] Codec optional"
      codec4: "[4] Codec optional"
      codec5: "[5] Codec optional"
      codec6: "[6] Codec optional"
      codec7: "[7] Codec optional"
      codec8: "[8] Codec optional"
      extensionContainer: "[9] ExtensionContainer optional"
  ContextId: integer values=1..50
  ContextIdList: {sequence_of: ContextId, size: 1..50}
  CorrelationID:
    sequence: {hlr-id: "[0] HLR-Id optional", sip-uri-A: "[1] SIP-URI optional", sip-uri-B: "[2] SIP-URI"}
  CurrentSecurityContext:
    choice:
      gsm-SecurityContextData: "[0] GSM-SecurityContextData"
      umts-SecurityContextData: "[1] UMTS-SecurityContextData"
  D-CSI:
    sequence:
      dp-AnalysedInfoCriteriaList: "[0] DP-AnalysedInfoCriteriaList optional"
      camelCapabilityHandling: "[1] CamelCapabilityHandling optional"
      extensionContainer: "[2] ExtensionContainer optional"
      notificationToCSE: "[3] null optional"
      csi-Active: "[4] null optional"
  DL-Buffering-Suggested-Packet-Count: integer values=-1..2147483647
  DP-AnalysedInfoCriteriaList: {sequence_of: DP-AnalysedInfoCriterium, size: 1..10}
  DP-AnalysedInfoCriterium:
    sequence:
      dialledNumber: ISDN-AddressString
      serviceKey: ServiceKey
      gsmSCF-Address: ISDN-AddressString
      defaultCallHandling: DefaultCallHandling
      extensionContainer: ExtensionContainer optional
  DataMissingParam: {sequence: {extensionContainer: ExtensionContainer optional}}
  DaylightSavingTime: {enumerated: {noAdjustment: 0, plusOneHourAdjustment: 1, plusTwoHoursAdjustment: 2}}
  DeactivateTraceModeArg:
    sequence:
      imsi: "[0] IMSI optional"
      traceReference: "[1] TraceReference"
      extensionContainer: "[2] ExtensionContainer optional"
      traceReference2: "[3] TraceReference2 optional"
  DeactivateTraceModeRes: {sequence: {extensionContainer: "[0] ExtensionContainer optional"}}
  DefaultCallHandling: {enumerated: {continueCall: 0, releaseCall: 1}}
  DefaultGPRS-Handling: {enumerated: {continueTransaction: 0, releaseTransaction: 1}}
  DefaultSMS-Handling: {enumerated: {continueTransaction: 0, releaseTransaction: 1}}
  DeferredLocationEventType:
    type: bits
    bit_size: 1..16
    names: {msAvailable: 0, enteringIntoArea: 1, leavingFromArea: 2, beingInsideArea: 3, periodicLDR: 4}
  Deferredmt-lrData:
    sequence:
      deferredLocationEventType: DeferredLocationEventType
      terminationCause: "[0] TerminationCause optional"
      lcsLocationInfo: "[1] LCSLocationInfo optional"
  DeleteSubscriberDataArg:
    sequence:
      imsi: "[0] IMSI"
      basicServiceList: "[1] BasicServiceList optional"
      ss-List: "[2] SS-List optional"
      roamingRestrictionDueToUnsupportedFeature: "[4] null optional"
      regionalSubscriptionIdentifier: "[5] ZoneCode optional"
      vbsGroupIndication: "[7] null optional"
      vgcsGroupIndication: "[8] null optional"
      camelSubscriptionInfoWithdraw: "[9] null optional"
      extensionContainer: "[6] ExtensionContainer optional"
      gprsSubscriptionDataWithdraw: "[10] GPRSSubscriptionDataWithdraw optional"
      roamingRestrictedInSgsnDueToUnsuppportedFeature: "[11] null optional"
      lsaInformationWithdraw: "[12] LSAInformationWithdraw optional"
      gmlc-ListWithdraw: "[13] null optional"
      istInformationWithdraw: "[14] null optional"
      specificCSI-Withdraw: "[15] SpecificCSI-Withdraw optional"
      chargingCharacteristicsWithdraw: "[16] null optional"
      stn-srWithdraw: "[17] null optional"
      epsSubscriptionDataWithdraw: "[18] EPS-SubscriptionDataWithdraw optional"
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
  DeleteSubscriberDataRes:
    sequence:
      regionalSubscriptionResponse: "[0] RegionalSubscriptionResponse optional"
      extensionContainer: ExtensionContainer optional
  DestinationNumberCriteria:
    sequence:
      matchType: "[0] MatchType"
      destinationNumberList: "[1] DestinationNumberList optional"
      destinationNumberLengthList: "[2] DestinationNumberLengthList optional"
  DestinationNumberLengthList: {sequence_of: integer values=1..15, size: 1..3}
  DestinationNumberList: {sequence_of: ISDN-AddressString, size: 1..10}
  DiameterIdentity: ascii size=9..255
  DispatcherList: {sequence_of: ISDN-AddressString, size: 1..5}
  DomainType: {enumerated: {cs-Domain: 0, ps-Domain: 1}}
  E-UTRAN-CGI: eutran_cell size=7
  E-UTRAN-CGI-List: {sequence_of: E-UTRAN-CGI, size: 1..32}
  EDRX-Cycle-Length: {sequence: {rat-Type: "[0] Used-RAT-Type", eDRX-Cycle-Length-Value: "[1] EDRX-Cycle-Length-Value"}}
  EDRX-Cycle-Length-List: {sequence_of: EDRX-Cycle-Length, size: 1..8}
  EDRX-Cycle-Length-Value: octets size=1
  EMLPP-Info:
    sequence:
      maximumentitledPriority: EMLPP-Priority
      defaultPriority: EMLPP-Priority
      extensionContainer: ExtensionContainer optional
  EMLPP-Priority: integer values=0..15
  ENB-InterfaceList: {type: bits, bit_size: 3..8, names: {s1-mme: 0, x2: 1, uu: 2}}
  EPC-AV:
    sequence: {rand: RAND, xres: XRES, autn: AUTN, kasme: KASME, extensionContainer: ExtensionContainer optional}
  EPLMN-List: {sequence_of: PLMN-Id, size: 1..50}
  EPS-AuthenticationSetList: {sequence_of: EPC-AV, size: 1..5}
  EPS-DataList: {sequence_of: APN-Configuration, size: 1..50}
  EPS-Info: {choice: {pdn-gw-update: "[0] PDN-GW-Update", isr-Information: "[1] ISR-Information"}}
  EPS-QoS-Subscribed:
    sequence:
      qos-Class-Identifier: "[0] QoS-Class-Identifier"
      allocation-Retention-Priority: "[1] Allocation-Retention-Priority"
      extensionContainer: "[2] ExtensionContainer optional"
  EPS-SubscriptionData:
    sequence:
      apn-oi-Replacement: "[0] APN-OI-Replacement optional"
      rfsp-id: "[2] RFSP-ID optional"
      ambr: "[3] AMBR optional"
      apn-ConfigurationProfile: "[4] APN-ConfigurationProfile optional"
      stn-sr: "[6] ISDN-AddressString optional"
      extensionContainer: "[5] ExtensionContainer optional"
      mps-CSPriority: "[7] null optional"
      mps-EPSPriority: "[8] null optional"
      subscribed-vsrvcc: "[9] null optional"
  EPS-SubscriptionDataWithdraw: {choice: {allEPS-Data: "null", contextIdList: ContextIdList}}
  EctData: {sequence: {ss-Status: "[1] Ext-SS-Status", notificationToCSE: "[2] null optional"}}
  EncryptionInformation: octets size=18..100
  EquipmentStatus: {enumerated: {whiteListed: 0, blackListed: 1, greyListed: 2}}
  EraseCC-EntryArg: {sequence: {ss-Code: "[0] SS-Code", ccbs-Index: "[1] CCBS-Index optional"}}
  EraseCC-EntryRes: {sequence: {ss-Code: "[0] SS-Code", ss-Status: "[1] SS-Status optional"}}
  EventReportData:
    sequence:
      ccbs-SubscriberStatus: "[0] CCBS-SubscriberStatus optional"
      extensionContainer: "[1] ExtensionContainer optional"
  EventThreshold1F: integer values=-120..165
  EventThreshold1I: integer values=-120..-25
  EventThresholdRSRP: integer values=0..97
  EventThresholdRSRQ: integer values=0..34
  Ext-AccessRestrictionData:
    type: bits
    bit_size: 1..32
    names: {nrAsSecondaryRATNotAllowed: 0, unlicensedSpectrumAsSecondaryRATNotAllowed: 1}
  Ext-BasicServiceCode:
    choice: {ext-BearerService: "[2] Ext-BearerServiceCode", ext-Teleservice: "[3] Ext-TeleserviceCode"}
  Ext-BasicServiceGroupList: {sequence_of: Ext-BasicServiceCode, size: 1..32}
  Ext-BearerServiceCode: bearer_service size=1..5
  Ext-CallBarFeatureList: {sequence_of: Ext-CallBarringFeature, size: 1..32}
  Ext-CallBarInfo:
    sequence:
      ss-Code: SS-Code
      callBarringFeatureList: Ext-CallBarFeatureList
      extensionContainer: ExtensionContainer optional
  Ext-CallBarringFeature:
    sequence:
      basicService: Ext-BasicServiceCode optional
      ss-Status: "[4] Ext-SS-Status"
      extensionContainer: ExtensionContainer optional
  Ext-CallBarringInfoFor-CSE:
    sequence:
      ss-Code: "[0] SS-Code"
      callBarringFeatureList: "[1] Ext-CallBarFeatureList"
      password: "[2] Password optional"
      wrongPasswordAttemptsCounter: "[3] WrongPasswordAttemptsCounter optional"
      notificationToCSE: "[4] null optional"
      extensionContainer: "[5] ExtensionContainer optional"
  Ext-CwFeature: {sequence: {basicService: "[1] Ext-BasicServiceCode", ss-Status: "[2] Ext-SS-Status"}}
  Ext-CwFeatureList: {sequence_of: Ext-CwFeature, size: 1..32}
  Ext-ExternalClientList: {sequence_of: ExternalClient, size: 1..35}
  Ext-ExternalSignalInfo:
    sequence: {ext-ProtocolId: Ext-ProtocolId, signalInfo: SignalInfo, extensionContainer: ExtensionContainer optional}
  Ext-ForwFeature:
    sequence:
      basicService: Ext-BasicServiceCode optional
      ss-Status: "[4] Ext-SS-Status"
      forwardedToNumber: "[5] ISDN-AddressString optional"
      forwardedToSubaddress: "[8] ISDN-SubaddressString optional"
      forwardingOptions: "[6] Ext-ForwOptions optional"
      noReplyConditionTime: "[7] Ext-NoRepCondTime optional"
      extensionContainer: "[9] ExtensionContainer optional"
      longForwardedToNumber: "[10] FTN-AddressString optional"
  Ext-ForwFeatureList: {sequence_of: Ext-ForwFeature, size: 1..32}
  Ext-ForwInfo:
    sequence:
      ss-Code: SS-Code
      forwardingFeatureList: Ext-ForwFeatureList
      extensionContainer: "[0] ExtensionContainer optional"
  Ext-ForwOptions: forwarding_options size=1..5
  Ext-ForwardingInfoFor-CSE:
    sequence:
      ss-Code: "[0] SS-Code"
      forwardingFeatureList: "[1] Ext-ForwFeatureList"
      notificationToCSE: "[2] null optional"
      extensionContainer: "[3] ExtensionContainer optional"
  Ext-GeographicalInformation: position size=1..20
  Ext-NoRepCondTime: integer values=1..100
  Ext-PDP-Type: octets size=2
  Ext-ProtocolId: {enumerated: {ets-300356: 1}}
  Ext-QoS-Subscribed: octets size=1..9
  Ext-SS-Data:
    sequence:
      ss-Code: SS-Code
      ss-Status: "[4] Ext-SS-Status"
      ss-SubscriptionOption: SS-SubscriptionOption optional
      basicServiceGroupList: Ext-BasicServiceGroupList optional
      extensionContainer: "[5] ExtensionContainer optional"
  Ext-SS-Info:
    choice:
      forwardingInfo: "[0] Ext-ForwInfo"
      callBarringInfo: "[1] Ext-CallBarInfo"
      cug-Info: "[2] CUG-Info"
      ss-Data: "[3] Ext-SS-Data"
      emlpp-Info: "[4] EMLPP-Info"
  Ext-SS-InfoFor-CSE:
    choice:
      forwardingInfoFor-CSE: "[0] Ext-ForwardingInfoFor-CSE"
      callBarringInfoFor-CSE: "[1] Ext-CallBarringInfoFor-CSE"
  Ext-SS-InfoList: {sequence_of: Ext-SS-Info, size: 1..30}
  Ext-SS-Status: ss_status size=1..5
  Ext-SupportedFeatures: {type: bits, bit_size: 1..40, names: {unlicensedSpectrumAsSecondaryRAT: 0}}
  Ext-TeleserviceCode: teleservice size=1..5
  Ext2-QoS-Subscribed: octets size=1..3
  Ext3-QoS-Subscribed: octets size=1..2
  Ext4-QoS-Subscribed: octets size=1
  ExtendedRoutingInfo: {choice: {routingInfo: RoutingInfo, camelRoutingInfo: "[8] CamelRoutingInfo"}}
  ExtensibleCallBarredParam:
    sequence:
      callBarringCause: CallBarringCause optional
      extensionContainer: ExtensionContainer optional
      unauthorisedMessageOriginator: "[1] null optional"
      anonymousCallRejection: "[2] null optional"
  ExtensibleSystemFailureParam:
    sequence:
      networkResource: NetworkResource optional
      extensionContainer: ExtensionContainer optional
      additionalNetworkResource: "[0] AdditionalNetworkResource optional"
      failureCauseParam: "[1] FailureCauseParam optional"
  ExtensionContainer:
    sequence: {privateExtensionList: "[0] PrivateExtensionList optional", pcs-Extensions: "[1] PCS-Extensions optional"}
  ExternalClient:
    sequence:
      clientIdentity: LCSClientExternalID
      gmlc-Restriction: "[0] GMLC-Restriction optional"
      notificationToMSUser: "[1] NotificationToMSUser optional"
      extensionContainer: "[2] ExtensionContainer optional"
  ExternalClientList: {sequence_of: ExternalClient, size: 0..5}
  ExternalSignalInfo:
    sequence: {protocolId: ProtocolId, signalInfo: SignalInfo, extensionContainer: ExtensionContainer optional}
  FQDN: labels size=9..255
  FTN-AddressString: address size=1..15
  FacilityNotSupParam:
    sequence:
      extensionContainer: ExtensionContainer optional
      shapeOfLocationEstimateNotSupported: "[0] null optional"
      neededLcsCapabilityNotSupportedInServingNode: "[1] null optional"
  FailureCause: {enumerated: {wrongUserResponse: 0, wrongNetworkSignature: 1}}
  FailureCauseParam: {enumerated: {limitReachedOnNumberOfConcurrentLocationRequests: 0}}
  FailureReportArg:
    sequence:
      imsi: "[0] IMSI"
      ggsn-Number: "[1] ISDN-AddressString"
      ggsn-Address: "[2] GSN-Address optional"
      extensionContainer: "[3] ExtensionContainer optional"
  FailureReportRes:
    sequence: {ggsn-Address: "[0] GSN-Address optional", extensionContainer: "[1] ExtensionContainer optional"}
  ForwardAccessSignalling-Arg:
    tag: 3
    sequence:
      an-APDU: AccessNetworkSignalInfo
      integrityProtectionInfo: "[0] IntegrityProtectionInformation optional"
      encryptionInfo: "[1] EncryptionInformation optional"
      keyStatus: "[2] KeyStatus optional"
      allowedGSM-Algorithms: "[4] AllowedGSM-Algorithms optional"
      allowedUMTS-Algorithms: "[5] AllowedUMTS-Algorithms optional"
      radioResourceInformation: "[6] RadioResourceInformation optional"
      extensionContainer: "[3] ExtensionContainer optional"
      radioResourceList: "[7] RadioResourceList optional"
      bssmap-ServiceHandover: "[9] BSSMAP-ServiceHandover optional"
      ranap-ServiceHandover: "[8] RANAP-ServiceHandover optional"
      bssmap-ServiceHandoverList: "[10] BSSMAP-ServiceHandoverList optional"
      currentlyUsedCodec: "[11] Codec optional"
      iuSupportedCodecsList: "[12] SupportedCodecsList optional"
      rab-ConfigurationIndicator: "[13] null optional"
      iuSelectedCodec: "[14] Codec optional"
      alternativeChannelType: "[15] RadioResourceInformation optional"
      tracePropagationList: "[17] TracePropagationList optional"
      aoipSupportedCodecsListAnchor: "[18] AoIPCodecsList optional"
      aoipSelectedCodecTarget: "[19] AoIPCodec optional"
      uesbi-Iu: "[20] UESBI-Iu optional"
      imeisv: "[21] IMEI optional"
  ForwardGroupCallSignallingArg:
    sequence:
      imsi: IMSI optional
      uplinkRequestAck: "[0] null optional"
      uplinkReleaseIndication: "[1] null optional"
      uplinkRejectCommand: "[2] null optional"
      uplinkSeizedCommand: "[3] null optional"
      uplinkReleaseCommand: "[4] null optional"
      extensionContainer: ExtensionContainer optional
      stateAttributes: "[5] StateAttributes optional"
      talkerPriority: "[6] TalkerPriority optional"
      additionalInfo: "[7] AdditionalInfo optional"
      emergencyModeResetCommandFlag: "[8] null optional"
      sm-RP-UI: "[9] SignalInfo optional"
      an-APDU: "[10] AccessNetworkSignalInfo optional"
  ForwardingData:
    sequence:
      forwardedToNumber: "[5] ISDN-AddressString optional"
      forwardedToSubaddress: "[4] ISDN-SubaddressString optional"
      forwardingOptions: "[6] ForwardingOptions optional"
      extensionContainer: "[7] ExtensionContainer optional"
      longForwardedToNumber: "[8] FTN-AddressString optional"
  ForwardingFailedParam: {sequence: {extensionContainer: ExtensionContainer optional}}
  ForwardingFeature:
    sequence:
      basicService: BasicServiceCode optional
      ss-Status: "[4] SS-Status optional"
      forwardedToNumber: "[5] ISDN-AddressString optional"
      forwardedToSubaddress: "[8] ISDN-SubaddressString optional"
      forwardingOptions: "[6] ForwardingOptions optional"
      noReplyConditionTime: "[7] NoReplyConditionTime optional"
      longForwardedToNumber: "[9] FTN-AddressString optional"
  ForwardingFeatureList: {sequence_of: ForwardingFeature, size: 1..13}
  ForwardingInfo: {sequence: {ss-Code: SS-Code optional, forwardingFeatureList: ForwardingFeatureList}}
  ForwardingOptions: forwarding_options size=1
  ForwardingReason: {enumerated: {notReachable: 0, busy: 1, noReply: 2}}
  ForwardingViolationParam: {sequence: {extensionContainer: ExtensionContainer optional}}
  GERAN-Classmark: octets size=2..87
  GGSN-EventList: {type: bits, bit_size: 2..8, names: {pdpContext: 0, mbmsContext: 1}}
  GGSN-InterfaceList: {type: bits, bit_size: 3..8, names: {gn: 0, gi: 1, gmb: 2}}
  GMLC-List: {sequence_of: ISDN-AddressString, size: 1..5}
  GMLC-Restriction: {enumerated: {gmlc-List: 0, home-Country: 1}}
  GPRS-CSI:
    sequence:
      gprs-CamelTDPDataList: "[0] GPRS-CamelTDPDataList optional"
      camelCapabilityHandling: "[1] CamelCapabilityHandling optional"
      extensionContainer: "[2] ExtensionContainer optional"
      notificationToCSE: "[3] null optional"
      csi-Active: "[4] null optional"
  GPRS-CamelTDPData:
    sequence:
      gprs-TriggerDetectionPoint: "[0] GPRS-TriggerDetectionPoint"
      serviceKey: "[1] ServiceKey"
      gsmSCF-Address: "[2] ISDN-AddressString"
      defaultSessionHandling: "[3] DefaultGPRS-Handling"
      extensionContainer: "[4] ExtensionContainer optional"
  GPRS-CamelTDPDataList: {sequence_of: GPRS-CamelTDPData, size: 1..10}
  GPRS-TriggerDetectionPoint:
    enumerated: {attach: 1, attachChangeOfPosition: 2, pdp-ContextEstablishment: 11,
      pdp-ContextEstablishmentAcknowledgement: 12, pdp-ContextChangeOfPosition: 14}
  GPRSChargingID: octets size=4
  GPRSDataList: {sequence_of: PDP-Context, size: 1..50}
  GPRSMSClass:
    sequence:
      mSNetworkCapability: "[0] MSNetworkCapability"
      mSRadioAccessCapability: "[1] MSRadioAccessCapability optional"
  GPRSSubscriptionData:
    sequence:
      completeDataListIncluded: null optional
      gprsDataList: "[1] GPRSDataList"
      extensionContainer: "[2] ExtensionContainer optional"
      apn-oi-Replacement: "[3] APN-OI-Replacement optional"
  GPRSSubscriptionDataWithdraw: {choice: {allGPRSData: "null", contextIdList: ContextIdList}}
  GSM-SecurityContextData: {sequence: {kc: Kc, cksn: Cksn}}
  GSN-Address: gsn_address size=5..17
  GenericServiceInfo:
    sequence:
      ss-Status: SS-Status
      cliRestrictionOption: CliRestrictionOption optional
      maximumEntitledPriority: "[0] EMLPP-Priority optional"
      defaultPriority: "[1] EMLPP-Priority optional"
      ccbs-FeatureList: "[2] CCBS-FeatureList optional"
      nbrSB: "[3] MaxMC-Bearers optional"
      nbrUser: "[4] MC-Bearers optional"
      nbrSN: "[5] MC-Bearers optional"
  GeodeticInformation: octets size=10
  GeographicalInformation: position size=8
  GeranGANSSpositioningData: octets size=2..10
  GlobalCellId: cell size=5..7
  GmscCamelSubscriptionInfo:
    sequence:
      t-CSI: "[0] T-CSI optional"
      o-CSI: "[1] O-CSI optional"
      extensionContainer: "[2] ExtensionContainer optional"
      o-BcsmCamelTDP-CriteriaList: "[3] O-BcsmCamelTDPCriteriaList optional"
      t-BCSM-CAMEL-TDP-CriteriaList: "[4] T-BCSM-CAMEL-TDP-CriteriaList optional"
      d-csi: "[5] D-CSI optional"
  Group-Service-ID: integer values=0..4294967295
  GroupId: TBCD-STRING size=3
  GroupKeyNumber: integer values=0..15
  GuidanceInfo: {enumerated: {enterPW: 0, enterNewPW: 1, enterNewPW-Again: 2}}
  HLR-Id: IMSI
  HLR-List: {sequence_of: HLR-Id, size: 1..50}
  HopCounter: integer values=0..3
  Horizontal-Accuracy: octets size=1
  IK: octets size=16
  IMEI: tbcd size=8
  IMS-VoiceOverPS-SessionsInd:
    enumerated: {imsVoiceOverPS-SessionsNotSupported: 0, imsVoiceOverPS-SessionsSupported: 1, unknown: 2}
  IMSI: tbcd size=3..8
  IMSI-GroupId:
    sequence: {group-Service-Id: "[0] Group-Service-ID", plmnId: "[1] PLMN-Id", local-Group-ID: "[2] Local-GroupID"}
  IMSI-GroupIdList: {sequence_of: IMSI-GroupId, size: 1..50}
  IMSI-WithLMSI: {sequence: {imsi: IMSI, lmsi: LMSI}}
  IP-SM-GW-Guidance:
    sequence:
      minimumDeliveryTimeValue: SM-DeliveryTimerValue
      recommendedDeliveryTimeValue: SM-DeliveryTimerValue
      extensionContainer: ExtensionContainer optional
  ISDN-AddressString: address size=1..9
  ISDN-SubaddressString: octets size=1..21
  ISR-Information: {type: bits, bit_size: 3..8, names: {updateLocation: 0, cancelSGSN: 1, initialAttachIndicator: 2}}
  IST-AlertArg: {sequence: {imsi: "[0] IMSI", extensionContainer: "[1] ExtensionContainer optional"}}
  IST-AlertRes:
    sequence:
      istAlertTimer: "[0] IST-AlertTimerValue optional"
      istInformationWithdraw: "[1] null optional"
      callTerminationIndicator: "[2] CallTerminationIndicator optional"
      extensionContainer: "[3] ExtensionContainer optional"
  IST-AlertTimerValue: integer values=15..255
  IST-CommandArg: {sequence: {imsi: "[0] IMSI", extensionContainer: "[1] ExtensionContainer optional"}}
  IST-CommandRes: {sequence: {extensionContainer: ExtensionContainer optional}}
  IST-SupportIndicator: {enumerated: {basicISTSupported: 0, istCommandSupported: 1}}
  Identity: {choice: {imsi: IMSI, imsi-WithLMSI: IMSI-WithLMSI}}
  IllegalEquipmentParam: {sequence: {extensionContainer: ExtensionContainer optional}}
  IllegalSS-OperationParam: {sequence: {extensionContainer: ExtensionContainer optional}}
  IllegalSubscriberParam: {sequence: {extensionContainer: ExtensionContainer optional}}
  IncompatibleTerminalParam: {sequence: {extensionContainer: ExtensionContainer optional}}
  InformServiceCentreArg:
    sequence:
      storedMSISDN: ISDN-AddressString optional
      mw-Status: MW-Status optional
      extensionContainer: ExtensionContainer optional
      absentSubscriberDiagnosticSM: AbsentSubscriberDiagnosticSM optional
      additionalAbsentSubscriberDiagnosticSM: "[0] AbsentSubscriberDiagnosticSM optional"
      smsf3gppAbsentSubscriberDiagnosticSM: "[1] AbsentSubscriberDiagnosticSM optional"
      smsfNon3gppAbsentSubscriberDiagnosticSM: "[2] AbsentSubscriberDiagnosticSM optional"
  InformationNotAvailableParam: {sequence: {extensionContainer: ExtensionContainer optional}}
  InsertSubscriberDataArg:
    sequence:
      imsi: "[0] IMSI optional"
      msisdn: "[1] ISDN-AddressString optional"
      category: "[2] Category optional"
      subscriberStatus: "[3] SubscriberStatus optional"
      bearerServiceList: "[4] BearerServiceList optional"
      teleserviceList: "[6] TeleserviceList optional"
      provisionedSS: "[7] Ext-SS-InfoList optional"
      odb-Data: "[8] ODB-Data optional"
      roamingRestrictionDueToUnsupportedFeature: "[9] null optional"
      regionalSubscriptionData: "[10] ZoneCodeList optional"
      vbsSubscriptionData: "[11] VBSDataList optional"
      vgcsSubscriptionData: "[12] VGCSDataList optional"
      vlrCamelSubscriptionInfo: "[13] VlrCamelSubscriptionInfo optional"
      extensionContainer: "[14] ExtensionContainer optional"
      naea-PreferredCI: "[15] NAEA-PreferredCI optional"
      gprsSubscriptionData: "[16] GPRSSubscriptionData optional"
      roamingRestrictedInSgsnDueToUnsupportedFeature: "[23] null optional"
      networkAccessMode: "[24] NetworkAccessMode optional"
      lsaInformation: "[25] LSAInformation optional"
      lmu-Indicator: "[21] null optional"
      lcsInformation: "[22] LCSInformation optional"
      istAlertTimer: "[26] IST-AlertTimerValue optional"
      superChargerSupportedInHLR: "[27] AgeIndicator optional"
      mc-SS-Info: "[28] MC-SS-Info optional"
      cs-AllocationRetentionPriority: "[29] CS-AllocationRetentionPriority optional"
      sgsn-CAMEL-SubscriptionInfo: "[17] SGSN-CAMEL-SubscriptionInfo optional"
      chargingCharacteristics: "[18] ChargingCharacteristics optional"
      accessRestrictionData: "[19] AccessRestrictionData optional"
      ics-Indicator: "[20] boolean optional"
      eps-SubscriptionData: "[31] EPS-SubscriptionData optional"
      csg-SubscriptionDataList: "[32] CSG-SubscriptionDataList optional"
      ue-ReachabilityRequestIndicator: "[33] null optional"
      sgsn-Number: "[34] ISDN-AddressString optional"
      mme-Name: "[35] DiameterIdentity optional"
      subscribedPeriodicRAUTAUtimer: "[36] SubscribedPeriodicRAUTAUtimer optional"
      vplmnLIPAAllowed: "[37] null optional"
      mdtUserConsent: "[38] boolean optional"
      subscribedPeriodicLAUtimer: "[39] SubscribedPeriodicLAUtimer optional"
      vplmn-Csg-SubscriptionDataList: "[40] VPLMN-CSG-SubscriptionDataList optional"
      additionalMSISDN: "[41] ISDN-AddressString optional"
      psAndSMS-OnlyServiceProvision: "[42] null optional"
      smsInSGSNAllowed: "[43] null optional"
      cs-to-ps-SRVCC-Allowed-Indicator: "[44] null optional"
      pcscf-Restoration-Request: "[45] null optional"
      adjacentAccessRestrictionDataList: "[46] AdjacentAccessRestrictionDataList optional"
      imsi-Group-Id-List: "[47] IMSI-GroupIdList optional"
      ueUsageType: "[48] UE-UsageType optional"
      userPlaneIntegrityProtectionIndicator: "[49] null optional"
      dl-Buffering-Suggested-Packet-Count: "[50] DL-Buffering-Suggested-Packet-Count optional"
      reset-Id-List: "[51] Reset-Id-List optional"
      eDRX-Cycle-Length-List: "[52] EDRX-Cycle-Length-List optional"
      ext-AccessRestrictionData: "[53] Ext-AccessRestrictionData optional"
      iab-Operation-Allowed-Indicator: "[54] null optional"
  InsertSubscriberDataRes:
    sequence:
      teleserviceList: "[1] TeleserviceList optional"
      bearerServiceList: "[2] BearerServiceList optional"
      ss-List: "[3] SS-List optional"
      odb-GeneralData: "[4] ODB-GeneralData optional"
      regionalSubscriptionResponse: "[5] RegionalSubscriptionResponse optional"
      supportedCamelPhases: "[6] SupportedCamelPhases optional"
      extensionContainer: "[7] ExtensionContainer optional"
      offeredCamel4CSIs: "[8] OfferedCamel4CSIs optional"
      supportedFeatures: "[9] SupportedFeatures optional"
      ext-SupportedFeatures: "[10] Ext-SupportedFeatures optional"
  IntegrityProtectionInformation: octets size=18..100
  InterCUG-Restrictions: octets size=1
  InterrogateSS-Res:
    choice:
      ss-Status: "[0] SS-Status"
      basicServiceGroupList: "[2] BasicServiceGroupList"
      forwardingFeatureList: "[3] ForwardingFeatureList"
      genericServiceInfo: "[4] GenericServiceInfo"
  InterrogationType: {enumerated: {basicCall: 0, forwarding: 1}}
  IntervalTime: integer values=1..32767
  IntraCUG-Options: {enumerated: {noCUG-Restrictions: 0, cugIC-CallBarred: 1, cugOG-CallBarred: 2}}
  JobType: {enumerated: {immediate-MDT-only: 0, logged-MDT-only: 1, trace-only: 2, immediate-MDT-and-trace: 3}}
  KASME: octets size=32
  KSI: octets size=1
  Kc: octets size=8
  KeyStatus: {enumerated: {old: 0, new: 1}}
  LAC: octets size=2
  LAIFixedLength: location_area size=5
  LCLS-ConfigurationPreference:
    type: bits
    bit_size: 4..8
    names: {forward-data-sending-indicator: 0, backward-data-sending-indicator: 1, forward-data-reception-indicator: 2,
      backward-data-reception-indicator: 3}
  LCLS-GlobalCallReference: octets size=13..15
  LCLS-Negotiation:
    type: bits
    bit_size: 2..8
    names: {permission-indicator-not-allowed-bit: 0, permission-indicator-spare-bit: 1}
  LCS-ClientID:
    sequence:
      lcsClientType: "[0] LCSClientType"
      lcsClientExternalID: "[1] LCSClientExternalID optional"
      lcsClientDialedByMS: "[2] AddressString optional"
      lcsClientInternalID: "[3] LCSClientInternalID optional"
      lcsClientName: "[4] LCSClientName optional"
      lcsAPN: "[5] APN optional"
      lcsRequestorID: "[6] LCSRequestorID optional"
  LCS-Event:
    enumerated: {emergencyCallOrigination: 0, emergencyCallRelease: 1, mo-lr: 2, deferredmt-lrResponse: 3,
      deferredmo-lrTTTPInitiation: 4, emergencyCallHandover: 5}
  LCS-FormatIndicator: {enumerated: {logicalName: 0, e-mailAddress: 1, msisdn: 2, url: 3, sipUrl: 4}}
  LCS-Priority: octets size=1
  LCS-PrivacyCheck:
    sequence:
      callSessionUnrelated: "[0] PrivacyCheckRelatedAction"
      callSessionRelated: "[1] PrivacyCheckRelatedAction optional"
  LCS-PrivacyClass:
    sequence:
      ss-Code: SS-Code
      ss-Status: Ext-SS-Status
      notificationToMSUser: "[0] NotificationToMSUser optional"
      externalClientList: "[1] ExternalClientList optional"
      plmnClientList: "[2] PLMNClientList optional"
      extensionContainer: "[3] ExtensionContainer optional"
      ext-externalClientList: "[4] Ext-ExternalClientList optional"
      serviceTypeList: "[5] ServiceTypeList optional"
  LCS-PrivacyExceptionList: {sequence_of: LCS-PrivacyClass, size: 1..4}
  LCS-QoS:
    sequence:
      horizontal-accuracy: "[0] Horizontal-Accuracy optional"
      verticalCoordinateRequest: "[1] null optional"
      vertical-accuracy: "[2] Vertical-Accuracy optional"
      responseTime: "[3] ResponseTime optional"
      extensionContainer: "[4] ExtensionContainer optional"
      velocityRequest: "[5] null optional"
  LCS-ReferenceNumber: octets size=1
  LCSClientExternalID:
    sequence:
      externalAddress: "[0] ISDN-AddressString optional"
      extensionContainer: "[1] ExtensionContainer optional"
  LCSClientInternalID:
    enumerated: {broadcastService: 0, o-andM-HPLMN: 1, o-andM-VPLMN: 2, anonymousLocation: 3,
      targetMSsubscribedService: 4}
  LCSClientName:
    sequence:
      dataCodingScheme: "[0] USSD-DataCodingScheme"
      nameString: "[2] NameString"
      lcs-FormatIndicator: "[3] LCS-FormatIndicator optional"
  LCSClientType:
    enumerated: {emergencyServices: 0, valueAddedServices: 1, plmnOperatorServices: 2, lawfulInterceptServices: 3}
  LCSCodeword: {sequence: {dataCodingScheme: "[0] USSD-DataCodingScheme", lcsCodewordString: "[1] LCSCodewordString"}}
  LCSCodewordString: USSD-String size=1..20
  LCSInformation:
    sequence:
      gmlc-List: "[0] GMLC-List optional"
      lcs-PrivacyExceptionList: "[1] LCS-PrivacyExceptionList optional"
      molr-List: "[2] MOLR-List optional"
      add-lcs-PrivacyExceptionList: "[3] LCS-PrivacyExceptionList optional"
  LCSLocationInfo:
    sequence:
      networkNode-Number: ISDN-AddressString
      lmsi: "[0] LMSI optional"
      extensionContainer: "[1] ExtensionContainer optional"
      gprsNodeIndicator: "[2] null optional"
      additional-Number: "[3] Additional-Number optional"
      supportedLCS-CapabilitySets: "[4] SupportedLCS-CapabilitySets optional"
      additional-LCS-CapabilitySets: "[5] SupportedLCS-CapabilitySets optional"
      mme-Name: "[6] DiameterIdentity optional"
      aaa-Server-Name: "[8] DiameterIdentity optional"
      sgsn-Name: "[9] DiameterIdentity optional"
      sgsn-Realm: "[10] DiameterIdentity optional"
  LCSRequestorID:
    sequence:
      dataCodingScheme: "[0] USSD-DataCodingScheme"
      requestorIDString: "[1] RequestorIDString"
      lcs-FormatIndicator: "[2] LCS-FormatIndicator optional"
  LCSServiceTypeID: integer values=0..127
  LIPA-AllowedAPNList: {sequence_of: APN, size: 1..50}
  LIPA-Permission: {enumerated: {lipaProhibited: 0, lipaOnly: 1, lipaConditional: 2}}
  LMSI: octets size=4
  LSAAttributes: octets size=1
  LSAData:
    sequence:
      lsaIdentity: "[0] LSAIdentity"
      lsaAttributes: "[1] LSAAttributes"
      lsaActiveModeIndicator: "[2] null optional"
      extensionContainer: "[3] ExtensionContainer optional"
  LSADataList: {sequence_of: LSAData, size: 1..20}
  LSAIdentity: octets size=3
  LSAIdentityList: {sequence_of: LSAIdentity, size: 1..20}
  LSAInformation:
    sequence:
      completeDataListIncluded: null optional
      lsaOnlyAccessIndicator: "[1] LSAOnlyAccessIndicator optional"
      lsaDataList: "[2] LSADataList optional"
      extensionContainer: "[3] ExtensionContainer optional"
  LSAInformationWithdraw: {choice: {allLSAData: "null", lsaIdentityList: LSAIdentityList}}
  LSAOnlyAccessIndicator: {enumerated: {accessOutsideLSAsAllowed: 0, accessOutsideLSAsRestricted: 1}}
  ListOfMeasurements: octets size=4
  Local-GroupID: octets size=1..10
  LocationArea: {choice: {laiFixedLength: "[0] LAIFixedLength", lac: "[1] LAC"}}
  LocationAreaId-List: {sequence_of: LAIFixedLength, size: 1..8}
  LocationEstimateType:
    enumerated: {currentLocation: 0, currentOrLastKnownLocation: 1, initialLocation: 2, activateDeferredLocation: 3,
      cancelDeferredLocation: 4, notificationVerificationOnly: 5}
  LocationInfoWithLMSI:
    sequence:
      networkNode-Number: "[1] ISDN-AddressString"
      lmsi: LMSI optional
      extensionContainer: ExtensionContainer optional
      gprsNodeIndicator: "[5] null optional"
      additional-Number: "[6] Additional-Number optional"
      networkNodeDiameterAddress: "[7] NetworkNodeDiameterAddress optional"
      additionalNetworkNodeDiameterAddress: "[8] NetworkNodeDiameterAddress optional"
      thirdNumber: "[9] Additional-Number optional"
      thirdNetworkNodeDiameterAddress: "[10] NetworkNodeDiameterAddress optional"
      imsNodeIndicator: "[11] null optional"
      smsf-3gpp-Number: "[12] ISDN-AddressString optional"
      smsf-3gpp-DiameterAddress: "[13] NetworkNodeDiameterAddress optional"
      smsf-non-3gpp-Number: "[14] ISDN-AddressString optional"
      smsf-non-3gpp-DiameterAddress: "[15] NetworkNodeDiameterAddress optional"
      smsf-3gpp-address-indicator: "[16] null optional"
      smsf-non-3gpp-address-indicator: "[17] null optional"
  LocationInformation:
    sequence:
      ageOfLocationInformation: AgeOfLocationInformation optional
      geographicalInformation: "[0] GeographicalInformation optional"
      vlr-number: "[1] ISDN-AddressString optional"
      locationNumber: "[2] LocationNumber optional"
      cellGlobalIdOrServiceAreaIdOrLAI: "[3] CellGlobalIdOrServiceAreaIdOrLAI optional"
      extensionContainer: "[4] ExtensionContainer optional"
      selectedLSA-Id: "[5] LSAIdentity optional"
      msc-Number: "[6] ISDN-AddressString optional"
      geodeticInformation: "[7] GeodeticInformation optional"
      currentLocationRetrieved: "[8] null optional"
      sai-Present: "[9] null optional"
      locationInformationEPS: "[10] LocationInformationEPS optional"
      userCSGInformation: "[11] UserCSGInformation optional"
  LocationInformation5GS:
    sequence:
      nrCellGlobalIdentity: "[0] NR-CGI optional"
      e-utranCellGlobalIdentity: "[1] E-UTRAN-CGI optional"
      geographicalInformation: "[2] GeographicalInformation optional"
      geodeticInformation: "[3] GeodeticInformation optional"
      amf-address: "[4] FQDN optional"
      trackingAreaIdentity: "[5] TA-Id optional"
      currentLocationRetrieved: "[6] null optional"
      ageOfLocationInformation: "[7] AgeOfLocationInformation optional"
      vplmnId: "[8] PLMN-Id optional"
      localtimeZone: "[9] TimeZone optional"
      rat-Type: "[10] Used-RAT-Type optional"
      extensionContainer: "[11] ExtensionContainer optional"
      nrTrackingAreaIdentity: "[12] NR-TA-Id optional"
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
      cellGlobalIdOrServiceAreaIdOrLAI: "[0] CellGlobalIdOrServiceAreaIdOrLAI optional"
      routeingAreaIdentity: "[1] RAIdentity optional"
      geographicalInformation: "[2] GeographicalInformation optional"
      sgsn-Number: "[3] ISDN-AddressString optional"
      selectedLSAIdentity: "[4] LSAIdentity optional"
      extensionContainer: "[5] ExtensionContainer optional"
      sai-Present: "[6] null optional"
      geodeticInformation: "[7] GeodeticInformation optional"
      currentLocationRetrieved: "[8] null optional"
      ageOfLocationInformation: "[9] AgeOfLocationInformation optional"
      userCSGInformation: "[10] UserCSGInformation optional"
  LocationNumber: calling_number size=2..10
  LocationType:
    sequence:
      locationEstimateType: "[0] LocationEstimateType"
      deferredLocationEventType: "[1] DeferredLocationEventType optional"
  LoggingDuration: {enumerated: {d600sec: 0, d1200sec: 1, d2400sec: 2, d3600sec: 3, d5400sec: 4, d7200sec: 5}}
  LoggingInterval:
    enumerated: {d1dot28: 0, d2dot56: 1, d5dot12: 2, d10dot24: 3, d20dot48: 4, d30dot72: 5, d40dot96: 6, d61dot44: 7}
  Long-GroupId: TBCD-STRING size=4
  LongSignalInfo: octets size=1..2560
  LongTermDenialParam: {sequence: {}}
  M-CSI:
    sequence:
      mobilityTriggers: MobilityTriggers
      serviceKey: ServiceKey
      gsmSCF-Address: "[0] ISDN-AddressString"
      extensionContainer: "[1] ExtensionContainer optional"
      notificationToCSE: "[2] null optional"
      csi-Active: "[3] null optional"
  MC-Bearers: integer values=1..7
  MC-SS-Info:
    sequence:
      ss-Code: "[0] SS-Code"
      ss-Status: "[1] Ext-SS-Status"
      nbrSB: "[2] MaxMC-Bearers"
      nbrUser: "[3] MC-Bearers"
      extensionContainer: "[4] ExtensionContainer optional"
  MDT-Allowed-PLMNId-List: {sequence_of: PLMN-Id, size: 1..16}
  MDT-Configuration:
    sequence:
      jobType: JobType
      areaScope: AreaScope optional
      listOfMeasurements: ListOfMeasurements optional
      reportingTrigger: "[0] ReportingTrigger optional"
      reportInterval: ReportInterval optional
      reportAmount: "[1] ReportAmount optional"
      eventThresholdRSRP: EventThresholdRSRP optional
      eventThresholdRSRQ: "[2] EventThresholdRSRQ optional"
      loggingInterval: "[3] LoggingInterval optional"
      loggingDuration: "[4] LoggingDuration optional"
      extensionContainer: "[5] ExtensionContainer optional"
      measurementPeriodUMTS: "[6] PeriodUMTS optional"
      measurementPeriodLTE: "[7] PeriodLTE optional"
      collectionPeriodRRM-UMTS: "[8] PeriodUMTS optional"
      collectionPeriodRRM-LTE: "[9] PeriodLTE optional"
      positioningMethod: "[10] PositioningMethod optional"
      measurementQuantity: "[11] MeasurementQuantity optional"
      eventThreshold1F: "[12] EventThreshold1F optional"
      eventThreshold1I: "[13] EventThreshold1I optional"
      mdt-Allowed-PLMN-List: "[14] MDT-Allowed-PLMNId-List optional"
  MG-CSI:
    sequence:
      mobilityTriggers: MobilityTriggers
      serviceKey: ServiceKey
      gsmSCF-Address: "[0] ISDN-AddressString"
      extensionContainer: "[1] ExtensionContainer optional"
      notificationToCSE: "[2] null optional"
      csi-Active: "[3] null optional"
  MGW-EventList: {type: bits, bit_size: 1..8, names: {context: 0}}
  MGW-InterfaceList: {type: bits, bit_size: 3..8, names: {mc: 0, nb-up: 1, iu-up: 2}}
  MM-Code: octets size=1
  MM-EventNotSupported-Param: {sequence: {extensionContainer: ExtensionContainer optional}}
  MME-EventList:
    type: bits
    bit_size: 6..8
    names: {ue-initiatedPDNconectivityRequest: 0, serviceRequestts: 1, initialAttachTrackingAreaUpdateDetach: 2,
      ue-initiatedPDNdisconnection: 3, bearerActivationModificationDeletion: 4, handover: 5}
  MME-InterfaceList: {type: bits, bit_size: 5..8, names: {s1-mme: 0, s3: 1, s6a: 2, s10: 3, s11: 4}}
  MNPInfoRes:
    sequence:
      routeingNumber: "[0] RouteingNumber optional"
      imsi: "[1] IMSI optional"
      msisdn: "[2] ISDN-AddressString optional"
      numberPortabilityStatus: "[3] NumberPortabilityStatus optional"
      extensionContainer: "[4] ExtensionContainer optional"
  MO-ForwardSM-Arg:
    sequence:
      sm-RP-DA: SM-RP-DA
      sm-RP-OA: SM-RP-OA
      sm-RP-UI: sms size=1..200
      extensionContainer: ExtensionContainer optional
      imsi: IMSI optional
      correlationID: "[0] CorrelationID optional"
      sm-DeliveryOutcome: "[1] SM-DeliveryOutcome optional"
  MO-ForwardSM-Res:
    sequence: {sm-RP-UI: sms_report size=1..200 optional, extensionContainer: ExtensionContainer optional}
  MOLR-Class:
    sequence: {ss-Code: SS-Code, ss-Status: Ext-SS-Status, extensionContainer: "[0] ExtensionContainer optional"}
  MOLR-List: {sequence_of: MOLR-Class, size: 1..3}
  MS-Classmark2: octets size=3
  MSC-S-EventList:
    type: bits
    bit_size: 5..16
    names: {mo-mtCall: 0, mo-mt-sms: 1, lu-imsiAttach-imsiDetach: 2, handovers: 3, ss: 4}
  MSC-S-InterfaceList:
    type: bits
    bit_size: 10..16
    names: {a: 0, iu: 1, mc: 2, map-g: 3, map-b: 4, map-e: 5, map-f: 6, cap: 7, map-d: 8, map-c: 9}
  MSISDN-BS:
    sequence:
      msisdn: ISDN-AddressString
      basicServiceList: "[0] BasicServiceList optional"
      extensionContainer: "[1] ExtensionContainer optional"
  MSISDN-BS-List: {sequence_of: MSISDN-BS, size: 1..50}
  MSNetworkCapability: octets size=1..8
  MSRadioAccessCapability: octets size=1..50
  MT-ForwardSM-Arg:
    sequence:
      sm-RP-DA: SM-RP-DA
      sm-RP-OA: SM-RP-OA
      sm-RP-UI: sms size=1..200
      moreMessagesToSend: null optional
      extensionContainer: ExtensionContainer optional
      smDeliveryTimer: SM-DeliveryTimerValue optional
      smDeliveryStartTime: Time optional
      smsOverIP-OnlyIndicator: "[0] null optional"
      correlationID: "[1] CorrelationID optional"
      maximumRetransmissionTime: "[2] Time optional"
      smsGmscAddress: "[3] ISDN-AddressString optional"
      smsGmscDiameterAddress: "[4] NetworkNodeDiameterAddress optional"
  MT-ForwardSM-Res:
    sequence: {sm-RP-UI: sms_report size=1..200 optional, extensionContainer: ExtensionContainer optional}
  MT-ForwardSM-VGCS-Arg:
    sequence:
      asciCallReference: ASCI-CallReference
      sm-RP-OA: SM-RP-OA
      sm-RP-UI: sms size=1..200
      extensionContainer: ExtensionContainer optional
  MT-ForwardSM-VGCS-Res:
    sequence:
      sm-RP-UI: "[0] sms_report size=1..200 optional"
      dispatcherList: "[1] DispatcherList optional"
      ongoingCall: null optional
      extensionContainer: "[2] ExtensionContainer optional"
      additionalDispatcherList: "[3] AdditionalDispatcherList optional"
  MT-SMS-TPDU-Type: {enumerated: {sms-DELIVER: 0, sms-SUBMIT-REPORT: 1, sms-STATUS-REPORT: 2}}
  MT-smsCAMELTDP-Criteria:
    sequence:
      sms-TriggerDetectionPoint: SMS-TriggerDetectionPoint
      tpdu-TypeCriterion: "[0] TPDU-TypeCriterion optional"
  MT-smsCAMELTDP-CriteriaList: {sequence_of: MT-smsCAMELTDP-Criteria, size: 1..10}
  MW-Status:
    type: bits
    bit_size: 6..16
    names: {sc-AddressNotIncluded: 0, mnrf-Set: 1, mcef-Set: 2, mnrg-Set: 3, mnr5g-Set: 4, mnr5gn3g-Set: 5}
  MatchType: {enumerated: {inhibiting: 0, enabling: 1}}
  MaxMC-Bearers: integer values=2..7
  MeasurementQuantity: octets size=1
  MessageWaitListFullParam: {sequence: {extensionContainer: ExtensionContainer optional}}
  MobilityTriggers: {sequence_of: MM-Code, size: 1..10}
  ModificationInstruction: {enumerated: {deactivate: 0, activate: 1}}
  ModificationRequestFor-CB-Info:
    sequence:
      ss-Code: "[0] SS-Code"
      basicService: "[1] Ext-BasicServiceCode optional"
      ss-Status: "[2] Ext-SS-Status optional"
      password: "[3] Password optional"
      wrongPasswordAttemptsCounter: "[4] WrongPasswordAttemptsCounter optional"
      modifyNotificationToCSE: "[5] ModificationInstruction optional"
      extensionContainer: "[6] ExtensionContainer optional"
  ModificationRequestFor-CF-Info:
    sequence:
      ss-Code: "[0] SS-Code"
      basicService: "[1] Ext-BasicServiceCode optional"
      ss-Status: "[2] Ext-SS-Status optional"
      forwardedToNumber: "[3] AddressString optional"
      forwardedToSubaddress: "[4] ISDN-SubaddressString optional"
      noReplyConditionTime: "[5] Ext-NoRepCondTime optional"
      modifyNotificationToCSE: "[6] ModificationInstruction optional"
      extensionContainer: "[7] ExtensionContainer optional"
  ModificationRequestFor-CH-Info:
    sequence:
      ss-Status: "[0] Ext-SS-Status optional"
      modifyNotificationToCSE: "[1] ModificationInstruction optional"
      extensionContainer: "[2] ExtensionContainer optional"
  ModificationRequestFor-CLIP-Info:
    sequence:
      ss-Status: "[0] Ext-SS-Status optional"
      overrideCategory: "[1] OverrideCategory optional"
      modifyNotificationToCSE: "[2] ModificationInstruction optional"
      extensionContainer: "[3] ExtensionContainer optional"
  ModificationRequestFor-CLIR-Info:
    sequence:
      ss-Status: "[0] Ext-SS-Status optional"
      cliRestrictionOption: "[1] CliRestrictionOption optional"
      modifyNotificationToCSE: "[2] ModificationInstruction optional"
      extensionContainer: "[3] ExtensionContainer optional"
  ModificationRequestFor-CSG:
    sequence:
      modifyNotificationToCSE: "[0] ModificationInstruction optional"
      extensionContainer: "[1] ExtensionContainer optional"
  ModificationRequestFor-CSI:
    sequence:
      requestedCamel-SubscriptionInfo: "[0] RequestedCAMEL-SubscriptionInfo"
      modifyNotificationToCSE: "[1] ModificationInstruction optional"
      modifyCSI-State: "[2] ModificationInstruction optional"
      extensionContainer: "[3] ExtensionContainer optional"
      additionalRequestedCAMEL-SubscriptionInfo: "[4] AdditionalRequestedCAMEL-SubscriptionInfo optional"
  ModificationRequestFor-CW-Info:
    sequence:
      basicService: "[0] Ext-BasicServiceCode optional"
      ss-Status: "[1] Ext-SS-Status optional"
      modifyNotificationToCSE: "[2] ModificationInstruction optional"
      extensionContainer: "[3] ExtensionContainer optional"
  ModificationRequestFor-ECT-Info:
    sequence:
      ss-Status: "[0] Ext-SS-Status optional"
      modifyNotificationToCSE: "[1] ModificationInstruction optional"
      extensionContainer: "[2] ExtensionContainer optional"
  ModificationRequestFor-IP-SM-GW-Data:
    sequence:
      modifyRegistrationStatus: "[0] ModificationInstruction optional"
      extensionContainer: "[1] ExtensionContainer optional"
      ip-sm-gw-DiameterAddress: "[2] NetworkNodeDiameterAddress optional"
  ModificationRequestFor-ODB-data:
    sequence:
      odb-data: "[0] ODB-Data optional"
      modifyNotificationToCSE: "[1] ModificationInstruction optional"
      extensionContainer: "[2] ExtensionContainer optional"
  MonitoringMode: {enumerated: {a-side: 0, b-side: 1}}
  MulticallBearerInfo: integer values=1..7
  NAEA-CIC: octets size=3
  NAEA-PreferredCI:
    sequence: {naea-PreferredCIC: "[0] NAEA-CIC", extensionContainer: "[1] ExtensionContainer optional"}
  NIDD-Mechanism: {enumerated: {sGi-based-data-delivery: 0, sCEF-based-data-delivery: 1}}
  NR-CGI: nr_cell size=8
  NR-TA-Id: nr_tracking_area size=6
  NSAPI: integer values=0..15
  NameString: USSD-String size=1..63
  NetworkAccessMode: {enumerated: {packetAndCircuit: 0, onlyCircuit: 1, onlyPacket: 2}}
  NetworkNodeDiameterAddress:
    sequence: {diameter-Name: "[0] DiameterIdentity", diameter-Realm: "[1] DiameterIdentity"}
  NetworkResource: {enumerated: {plmn: 0, hlr: 1, vlr: 2, pvlr: 3, controllingMSC: 4, vmsc: 5, eir: 6, rss: 7}}
  NoGroupCallNbParam: {sequence: {extensionContainer: ExtensionContainer optional}}
  NoReplyConditionTime: integer values=5..30
  NoRoamingNbParam: {sequence: {extensionContainer: ExtensionContainer optional}}
  NoSubscriberReplyParam: {sequence: {extensionContainer: ExtensionContainer optional}}
  NotReachableReason: {enumerated: {msPurged: 0, imsiDetached: 1, restrictedArea: 2, notRegistered: 3}}
  NoteMM-EventArg:
    sequence:
      serviceKey: ServiceKey
      eventMet: "[0] MM-Code"
      imsi: "[1] IMSI"
      msisdn: "[2] ISDN-AddressString"
      locationInformation: "[3] LocationInformation optional"
      supportedCAMELPhases: "[5] SupportedCamelPhases optional"
      extensionContainer: "[6] ExtensionContainer optional"
      locationInformationGPRS: "[7] LocationInformationGPRS optional"
      offeredCamel4Functionalities: "[8] OfferedCamel4Functionalities optional"
  NoteMM-EventRes: {sequence: {extensionContainer: ExtensionContainer optional}}
  NoteMsPresentForGprsArg:
    sequence:
      imsi: "[0] IMSI"
      sgsn-Address: "[1] GSN-Address"
      ggsn-Address: "[2] GSN-Address optional"
      extensionContainer: "[3] ExtensionContainer optional"
  NoteMsPresentForGprsRes: {sequence: {extensionContainer: "[0] ExtensionContainer optional"}}
  NoteSubscriberDataModifiedArg:
    sequence:
      imsi: IMSI
      msisdn: ISDN-AddressString
      forwardingInfoFor-CSE: "[0] Ext-ForwardingInfoFor-CSE optional"
      callBarringInfoFor-CSE: "[1] Ext-CallBarringInfoFor-CSE optional"
      odb-Info: "[2] ODB-Info optional"
      camel-SubscriptionInfo: "[3] CAMEL-SubscriptionInfo optional"
      allInformationSent: "[4] null optional"
      extensionContainer: ExtensionContainer optional
      ue-reachable: "[5] ServingNode optional"
      csg-SubscriptionDataList: "[6] CSG-SubscriptionDataList optional"
      cw-Data: "[7] CallWaitingData optional"
      ch-Data: "[8] CallHoldData optional"
      clip-Data: "[9] ClipData optional"
      clir-Data: "[10] ClirData optional"
      ect-data: "[11] EctData optional"
  NoteSubscriberDataModifiedRes: {sequence: {extensionContainer: ExtensionContainer optional}}
  NotificationToMSUser:
    enumerated: {notifyLocationAllowed: 0, notifyAndVerify-LocationAllowedIfNoResponse: 1,
      notifyAndVerify-LocationNotAllowedIfNoResponse: 2, locationNotAllowed: 3}
  NumberChangedParam: {sequence: {extensionContainer: ExtensionContainer optional}}
  NumberOfForwarding: integer values=1..5
  NumberOfRequestedVectors: integer values=1..5
  NumberPortabilityStatus:
    enumerated: {notKnownToBePorted: 0, ownNumberPortedOut: 1, foreignNumberPortedToForeignNetwork: 2,
      ownNumberNotPortedOut: 4, foreignNumberPortedIn: 5}
  NumericString: {tag: UNIVERSAL 18, type: text}
  O-BcsmCamelTDP-Criteria:
    sequence:
      o-BcsmTriggerDetectionPoint: O-BcsmTriggerDetectionPoint
      destinationNumberCriteria: "[0] DestinationNumberCriteria optional"
      basicServiceCriteria: "[1] BasicServiceCriteria optional"
      callTypeCriteria: "[2] CallTypeCriteria optional"
      o-CauseValueCriteria: "[3] O-CauseValueCriteria optional"
      extensionContainer: "[4] ExtensionContainer optional"
  O-BcsmCamelTDPCriteriaList: {sequence_of: O-BcsmCamelTDP-Criteria, size: 1..10}
  O-BcsmCamelTDPData:
    sequence:
      o-BcsmTriggerDetectionPoint: O-BcsmTriggerDetectionPoint
      serviceKey: ServiceKey
      gsmSCF-Address: "[0] ISDN-AddressString"
      defaultCallHandling: "[1] DefaultCallHandling"
      extensionContainer: "[2] ExtensionContainer optional"
  O-BcsmCamelTDPDataList: {sequence_of: O-BcsmCamelTDPData, size: 1..10}
  O-BcsmTriggerDetectionPoint: {enumerated: {collectedInfo: 2, routeSelectFailure: 4}}
  O-CSI:
    sequence:
      o-BcsmCamelTDPDataList: O-BcsmCamelTDPDataList
      extensionContainer: ExtensionContainer optional
      camelCapabilityHandling: "[0] CamelCapabilityHandling optional"
      notificationToCSE: "[1] null optional"
      csiActive: "[2] null optional"
  O-CauseValueCriteria: {sequence_of: CauseValue, size: 1..5}
  ODB-Data:
    sequence:
      odb-GeneralData: ODB-GeneralData
      odb-HPLMN-Data: ODB-HPLMN-Data optional
      extensionContainer: ExtensionContainer optional
  ODB-GeneralData:
    type: bits
    bit_size: 15..32
    names: {allOG-CallsBarred: 0, internationalOGCallsBarred: 1, internationalOGCallsNotToHPLMN-CountryBarred: 2,
      interzonalOGCallsBarred: 6, interzonalOGCallsNotToHPLMN-CountryBarred: 7,
      interzonalOGCallsAndInternationalOGCallsNotToHPLMN-CountryBarred: 8, premiumRateInformationOGCallsBarred: 3,
      premiumRateEntertainementOGCallsBarred: 4, ss-AccessBarred: 5, allECT-Barred: 9, chargeableECT-Barred: 10,
      internationalECT-Barred: 11, interzonalECT-Barred: 12, doublyChargeableECT-Barred: 13, multipleECT-Barred: 14,
      allPacketOrientedServicesBarred: 15, roamerAccessToHPLMN-AP-Barred: 16, roamerAccessToVPLMN-AP-Barred: 17,
      roamingOutsidePLMNOG-CallsBarred: 18, allIC-CallsBarred: 19, roamingOutsidePLMNIC-CallsBarred: 20,
      roamingOutsidePLMNICountryIC-CallsBarred: 21, roamingOutsidePLMN-Barred: 22, roamingOutsidePLMN-CountryBarred: 23,
      registrationAllCF-Barred: 24, registrationCFNotToHPLMN-Barred: 25, registrationInterzonalCF-Barred: 26,
      registrationInterzonalCFNotToHPLMN-Barred: 27, registrationInternationalCF-Barred: 28}
  ODB-HPLMN-Data:
    type: bits
    bit_size: 4..32
    names: {plmn-SpecificBarringType1: 0, plmn-SpecificBarringType2: 1, plmn-SpecificBarringType3: 2,
      plmn-SpecificBarringType4: 3}
  ODB-Info:
    sequence: {odb-Data: ODB-Data, notificationToCSE: null optional, extensionContainer: ExtensionContainer optional}
  OR-NotAllowedParam: {sequence: {extensionContainer: ExtensionContainer optional}}
  OR-Phase: integer values=1..127
  OccurrenceInfo: {enumerated: {oneTimeEvent: 0, multipleTimeEvent: 1}}
  OfferedCamel4CSIs:
    type: bits
    bit_size: 7..16
    names: {o-csi: 0, d-csi: 1, vt-csi: 2, t-csi: 3, mt-sms-csi: 4, mg-csi: 5, psi-enhancements: 6}
  OfferedCamel4Functionalities:
    type: bits
    bit_size: 15..64
    names: {initiateCallAttempt: 0, splitLeg: 1, moveLeg: 2, disconnectLeg: 3, entityReleased: 4, dfc-WithArgument: 5,
      playTone: 6, dtmf-MidCall: 7, chargingIndicator: 8, alertingDP: 9, locationAtAlerting: 10, changeOfPositionDP: 11,
      or-Interactions: 12, warningToneEnhancements: 13, cf-Enhancements: 14, subscribedEnhancedDialledServices: 15,
      servingNetworkEnhancedDialledServices: 16, criteriaForChangeOfPositionDP: 17, serviceChangeDP: 18,
      collectInformation: 19}
  OngoingGroupCallParam: {sequence: {extensionContainer: ExtensionContainer optional}}
  OverrideCategory: {enumerated: {overrideEnabled: 0, overrideDisabled: 1}}
  PCS-Extensions: {sequence: {}}
  PDN-ConnectionContinuity:
    enumerated: {maintainPDN-Connection: 0, disconnectPDN-ConnectionWithReactivationRequest: 1,
      disconnectPDN-ConnectionWithoutReactivationRequest: 2}
  PDN-GW-AllocationType: {enumerated: {static: 0, dynamic: 1}}
  PDN-GW-Identity:
    sequence:
      pdn-gw-ipv4-Address: "[0] PDP-Address optional"
      pdn-gw-ipv6-Address: "[1] PDP-Address optional"
      pdn-gw-name: "[2] FQDN optional"
      extensionContainer: "[3] ExtensionContainer optional"
  PDN-GW-Update:
    sequence:
      apn: "[0] APN optional"
      pdn-gw-Identity: "[1] PDN-GW-Identity optional"
      contextId: "[2] ContextId optional"
      extensionContainer: "[3] ExtensionContainer optional"
  PDN-Type: octets size=1
  PDP-Address: ip_address size=1..16
  PDP-Context:
    sequence:
      pdp-ContextId: ContextId
      pdp-Type: "[16] PDP-Type"
      pdp-Address: "[17] PDP-Address optional"
      qos-Subscribed: "[18] QoS-Subscribed"
      vplmnAddressAllowed: "[19] null optional"
      apn: "[20] APN"
      extensionContainer: "[21] ExtensionContainer optional"
      ext-QoS-Subscribed: "[0] Ext-QoS-Subscribed optional"
      pdp-ChargingCharacteristics: "[1] ChargingCharacteristics optional"
      ext2-QoS-Subscribed: "[2] Ext2-QoS-Subscribed optional"
      ext3-QoS-Subscribed: "[3] Ext3-QoS-Subscribed optional"
      ext4-QoS-Subscribed: "[4] Ext4-QoS-Subscribed optional"
      apn-oi-Replacement: "[5] APN-OI-Replacement optional"
      ext-pdp-Type: "[6] Ext-PDP-Type optional"
      ext-pdp-Address: "[7] PDP-Address optional"
      ambr: "[10] AMBR optional"
      sipto-Permission: "[8] SIPTO-Permission optional"
      lipa-Permission: "[9] LIPA-Permission optional"
      restoration-Priority: "[11] Restoration-Priority optional"
      sipto-local-network-Permission: "[12] SIPTO-Local-Network-Permission optional"
      nIDD-Mechanism: "[13] NIDD-Mechanism optional"
      sCEF-ID: "[14] FQDN optional"
  PDP-ContextInfo:
    sequence:
      pdp-ContextIdentifier: "[0] ContextId"
      pdp-ContextActive: "[1] null optional"
      pdp-Type: "[2] PDP-Type"
      pdp-Address: "[3] PDP-Address optional"
      apn-Subscribed: "[4] APN optional"
      apn-InUse: "[5] APN optional"
      nsapi: "[6] NSAPI optional"
      transactionId: "[7] TransactionId optional"
      teid-ForGnAndGp: "[8] TEID optional"
      teid-ForIu: "[9] TEID optional"
      ggsn-Address: "[10] GSN-Address optional"
      qos-Subscribed: "[11] Ext-QoS-Subscribed optional"
      qos-Requested: "[12] Ext-QoS-Subscribed optional"
      qos-Negotiated: "[13] Ext-QoS-Subscribed optional"
      chargingId: "[14] GPRSChargingID optional"
      chargingCharacteristics: "[15] ChargingCharacteristics optional"
      rnc-Address: "[16] GSN-Address optional"
      extensionContainer: "[17] ExtensionContainer optional"
      qos2-Subscribed: "[18] Ext2-QoS-Subscribed optional"
      qos2-Requested: "[19] Ext2-QoS-Subscribed optional"
      qos2-Negotiated: "[20] Ext2-QoS-Subscribed optional"
      qos3-Subscribed: "[21] Ext3-QoS-Subscribed optional"
      qos3-Requested: "[22] Ext3-QoS-Subscribed optional"
      qos3-Negotiated: "[23] Ext3-QoS-Subscribed optional"
      qos4-Subscribed: "[25] Ext4-QoS-Subscribed optional"
      qos4-Requested: "[26] Ext4-QoS-Subscribed optional"
      qos4-Negotiated: "[27] Ext4-QoS-Subscribed optional"
      ext-pdp-Type: "[28] Ext-PDP-Type optional"
      ext-pdp-Address: "[29] PDP-Address optional"
  PDP-ContextInfoList: {sequence_of: PDP-ContextInfo, size: 1..50}
  PDP-Type: octets size=2
  PGW-EventList:
    type: bits
    bit_size: 3..8
    names: {pdn-connectionCreation: 0, pdn-connectionTermination: 1, bearerActivationModificationDeletion: 2}
  PGW-InterfaceList:
    type: bits
    bit_size: 8..16
    names: {s2a: 0, s2b: 1, s2c: 2, s5: 3, s6b: 4, gx: 5, s8b: 6, sgi: 7}
  PLMN-Id: plmn size=3
  PLMNClientList: {sequence_of: LCSClientInternalID, size: 1..5}
  PLMNList: {sequence_of: ReportingPLMN, size: 1..20}
  PS-SubscriberState:
    choice:
      notProvidedFromSGSNorMME: "[0] null"
      ps-Detached: "[1] null"
      ps-AttachedNotReachableForPaging: "[2] null"
      ps-AttachedReachableForPaging: "[3] null"
      ps-PDP-ActiveNotReachableForPaging: "[4] PDP-ContextInfoList"
      ps-PDP-ActiveReachableForPaging: "[5] PDP-ContextInfoList"
      netDetNotReachable: NotReachableReason
  PW-RegistrationFailureCause: {enumerated: {undetermined: 0, invalidFormat: 1, newPasswordsMismatch: 2}}
  PagingArea: {sequence_of: LocationArea, size: 1..5}
  Password: NumericString size=4
  PeriodLTE: {enumerated: {d1024ms: 0, d1280ms: 1, d2048ms: 2, d2560ms: 3, d5120ms: 4, d10240ms: 5, d1min: 6}}
  PeriodUMTS:
    enumerated: {d250ms: 0, d500ms: 1, d1000ms: 2, d2000ms: 3, d3000ms: 4, d4000ms: 5, d6000ms: 6, d8000ms: 7,
      d12000ms: 8, d16000ms: 9, d20000ms: 10, d24000ms: 11, d28000ms: 12, d32000ms: 13, d64000ms: 14}
  PeriodicLDRInfo: {sequence: {reportingAmount: ReportingAmount, reportingInterval: ReportingInterval}}
  PermittedEncryptionAlgorithms: octets size=1..9
  PermittedIntegrityProtectionAlgorithms: octets size=1..9
  PositionMethodFailure-Diagnostic:
    enumerated: {congestion: 0, insufficientResources: 1, insufficientMeasurementData: 2,
      inconsistentMeasurementData: 3, locationProcedureNotCompleted: 4, locationProcedureNotSupportedByTargetMS: 5,
      qoSNotAttainable: 6, positionMethodNotAvailableInNetwork: 7, positionMethodNotAvailableInLocationArea: 8}
  PositionMethodFailure-Param:
    sequence:
      positionMethodFailure-Diagnostic: "[0] PositionMethodFailure-Diagnostic optional"
      extensionContainer: "[1] ExtensionContainer optional"
  PositioningDataInformation: octets size=2..10
  PositioningMethod: octets size=1
  PrepareGroupCallArg:
    sequence:
      teleservice: Ext-TeleserviceCode
      asciCallReference: ASCI-CallReference
      codec-Info: CODEC-Info
      cipheringAlgorithm: CipheringAlgorithm
      groupKeyNumber-Vk-Id: "[0] GroupKeyNumber optional"
      groupKey: "[1] Kc optional"
      priority: "[2] EMLPP-Priority optional"
      uplinkFree: "[3] null optional"
      extensionContainer: "[4] ExtensionContainer optional"
      vstk: "[5] VSTK optional"
      vstk-rand: "[6] VSTK-RAND optional"
      talkerChannelParameter: "[7] null optional"
      uplinkReplyIndicator: "[8] null optional"
  PrepareGroupCallRes:
    sequence: {groupCallNumber: ISDN-AddressString, extensionContainer: ExtensionContainer optional}
  PrepareHO-Arg:
    tag: 3
    sequence:
      targetCellId: "[0] GlobalCellId optional"
      ho-NumberNotRequired: null optional
      targetRNCId: "[1] RNCId optional"
      an-APDU: "[2] AccessNetworkSignalInfo optional"
      multipleBearerRequested: "[3] null optional"
      imsi: "[4] IMSI optional"
      integrityProtectionInfo: "[5] IntegrityProtectionInformation optional"
      encryptionInfo: "[6] EncryptionInformation optional"
      radioResourceInformation: "[7] RadioResourceInformation optional"
      allowedGSM-Algorithms: "[9] AllowedGSM-Algorithms optional"
      allowedUMTS-Algorithms: "[10] AllowedUMTS-Algorithms optional"
      radioResourceList: "[11] RadioResourceList optional"
      extensionContainer: "[8] ExtensionContainer optional"
      rab-Id: "[12] RAB-Id optional"
      bssmap-ServiceHandover: "[13] BSSMAP-ServiceHandover optional"
      ranap-ServiceHandover: "[14] RANAP-ServiceHandover optional"
      bssmap-ServiceHandoverList: "[15] BSSMAP-ServiceHandoverList optional"
      asciCallReference: "[20] ASCI-CallReference optional"
      geran-classmark: "[16] GERAN-Classmark optional"
      iuCurrentlyUsedCodec: "[17] Codec optional"
      iuSupportedCodecsList: "[18] SupportedCodecsList optional"
      rab-ConfigurationIndicator: "[19] null optional"
      uesbi-Iu: "[21] UESBI-Iu optional"
      imeisv: "[22] IMEI optional"
      alternativeChannelType: "[23] RadioResourceInformation optional"
      tracePropagationList: "[25] TracePropagationList optional"
      aoipSupportedCodecsListAnchor: "[26] AoIPCodecsList optional"
      regionalSubscriptionData: "[27] ZoneCodeList optional"
      lclsGlobalCallReference: "[28] LCLS-GlobalCallReference optional"
      lcls-Negotiation: "[29] LCLS-Negotiation optional"
      lcls-Configuration-Preference: "[30] LCLS-ConfigurationPreference optional"
      csg-SubscriptionDataList: "[31] CSG-SubscriptionDataList optional"
  PrepareHO-Res:
    tag: 3
    sequence:
      handoverNumber: "[0] ISDN-AddressString optional"
      relocationNumberList: "[1] RelocationNumberList optional"
      an-APDU: "[2] AccessNetworkSignalInfo optional"
      multicallBearerInfo: "[3] MulticallBearerInfo optional"
      multipleBearerNotSupported: null optional
      selectedUMTS-Algorithms: "[5] SelectedUMTS-Algorithms optional"
      chosenRadioResourceInformation: "[6] ChosenRadioResourceInformation optional"
      extensionContainer: "[4] ExtensionContainer optional"
      iuSelectedCodec: "[7] Codec optional"
      iuAvailableCodecsList: "[8] CodecList optional"
      aoipSelectedCodecTarget: "[9] AoIPCodec optional"
      aoipAvailableCodecsListMap: "[10] AoIPCodecsList optional"
  PrepareSubsequentHO-Arg:
    tag: 3
    sequence:
      targetCellId: "[0] GlobalCellId optional"
      targetMSC-Number: "[1] ISDN-AddressString"
      targetRNCId: "[2] RNCId optional"
      an-APDU: "[3] AccessNetworkSignalInfo optional"
      selectedRab-Id: "[4] RAB-Id optional"
      extensionContainer: "[5] ExtensionContainer optional"
      geran-classmark: "[6] GERAN-Classmark optional"
      rab-ConfigurationIndicator: "[7] null optional"
  PrepareSubsequentHO-Res:
    tag: 3
    sequence: {an-APDU: AccessNetworkSignalInfo, extensionContainer: "[0] ExtensionContainer optional"}
  PrivacyCheckRelatedAction:
    enumerated: {allowedWithoutNotification: 0, allowedWithNotification: 1, allowedIfNoResponse: 2,
      restrictedIfNoResponse: 3, notAllowed: 4}
  PrivateExtension: {sequence: {extId: oid, extType: any optional}}
  PrivateExtensionList: {sequence_of: PrivateExtension, size: 1..10}
  ProcessAccessSignalling-Arg:
    tag: 3
    sequence:
      an-APDU: AccessNetworkSignalInfo
      selectedUMTS-Algorithms: "[1] SelectedUMTS-Algorithms optional"
      selectedGSM-Algorithm: "[2] SelectedGSM-Algorithm optional"
      chosenRadioResourceInformation: "[3] ChosenRadioResourceInformation optional"
      selectedRab-Id: "[4] RAB-Id optional"
      extensionContainer: "[0] ExtensionContainer optional"
      iUSelectedCodec: "[5] Codec optional"
      iuAvailableCodecsList: "[6] CodecList optional"
      aoipSelectedCodecTarget: "[7] AoIPCodec optional"
      aoipAvailableCodecsListMap: "[8] AoIPCodecsList optional"
  ProcessGroupCallSignallingArg:
    sequence:
      uplinkRequest: "[0] null optional"
      uplinkReleaseIndication: "[1] null optional"
      releaseGroupCall: "[2] null optional"
      extensionContainer: ExtensionContainer optional
      talkerPriority: "[3] TalkerPriority optional"
      additionalInfo: "[4] AdditionalInfo optional"
      emergencyModeResetCommandFlag: "[5] null optional"
      an-APDU: "[6] AccessNetworkSignalInfo optional"
  ProtocolId: {enumerated: {gsm-0408: 1, gsm-0806: 2, gsm-BSSMAP: 3, ets-300102-1: 4}}
  ProvideRoamingNumberArg:
    sequence:
      imsi: "[0] IMSI"
      msc-Number: "[1] ISDN-AddressString"
      msisdn: "[2] ISDN-AddressString optional"
      lmsi: "[4] LMSI optional"
      gsm-BearerCapability: "[5] ExternalSignalInfo optional"
      networkSignalInfo: "[6] ExternalSignalInfo optional"
      suppressionOfAnnouncement: "[7] SuppressionOfAnnouncement optional"
      gmsc-Address: "[8] ISDN-AddressString optional"
      callReferenceNumber: "[9] CallReferenceNumber optional"
      or-Interrogation: "[10] null optional"
      extensionContainer: "[11] ExtensionContainer optional"
      alertingPattern: "[12] AlertingPattern optional"
      ccbs-Call: "[13] null optional"
      supportedCamelPhasesInInterrogatingNode: "[15] SupportedCamelPhases optional"
      additionalSignalInfo: "[14] Ext-ExternalSignalInfo optional"
      orNotSupportedInGMSC: "[16] null optional"
      pre-pagingSupported: "[17] null optional"
      longFTN-Supported: "[18] null optional"
      suppress-VT-CSI: "[19] null optional"
      offeredCamel4CSIsInInterrogatingNode: "[20] OfferedCamel4CSIs optional"
      mtRoamingRetrySupported: "[21] null optional"
      pagingArea: "[22] PagingArea optional"
      callPriority: "[23] EMLPP-Priority optional"
      mtrf-Indicator: "[24] null optional"
      oldMSC-Number: "[25] ISDN-AddressString optional"
      lastUsedLtePLMN-Id: "[26] PLMN-Id optional"
  ProvideRoamingNumberRes:
    sequence:
      roamingNumber: ISDN-AddressString
      extensionContainer: ExtensionContainer optional
      releaseResourcesSupported: null optional
      vmsc-Address: ISDN-AddressString optional
  ProvideSubscriberInfoArg:
    sequence:
      imsi: "[0] IMSI"
      lmsi: "[1] LMSI optional"
      requestedInfo: "[2] RequestedInfo-2"
      extensionContainer: "[3] ExtensionContainer optional"
      callPriority: "[4] EMLPP-Priority optional"
  ProvideSubscriberInfoRes:
    sequence: {subscriberInfo: SubscriberInfo, extensionContainer: ExtensionContainer optional}
  ProvideSubscriberLocation-Arg:
    sequence:
      locationType: LocationType
      mlc-Number: ISDN-AddressString
      lcs-ClientID: "[0] LCS-ClientID optional"
      privacyOverride: "[1] null optional"
      imsi: "[2] IMSI optional"
      msisdn: "[3] ISDN-AddressString optional"
      lmsi: "[4] LMSI optional"
      imei: "[5] IMEI optional"
      lcs-Priority: "[6] LCS-Priority optional"
      lcs-QoS: "[7] LCS-QoS optional"
      extensionContainer: "[8] ExtensionContainer optional"
      supportedGADShapes: "[9] SupportedGADShapes optional"
      lcs-ReferenceNumber: "[10] LCS-ReferenceNumber optional"
      lcsServiceTypeID: "[11] LCSServiceTypeID optional"
      lcsCodeword: "[12] LCSCodeword optional"
      lcs-PrivacyCheck: "[13] LCS-PrivacyCheck optional"
      areaEventInfo: "[14] AreaEventInfo optional"
      h-gmlc-Address: "[15] GSN-Address optional"
      mo-lrShortCircuitIndicator: "[16] null optional"
      periodicLDRInfo: "[17] PeriodicLDRInfo optional"
      reportingPLMNList: "[18] ReportingPLMNList optional"
  ProvideSubscriberLocation-Res:
    sequence:
      locationEstimate: Ext-GeographicalInformation
      ageOfLocationEstimate: "[0] AgeOfLocationInformation optional"
      extensionContainer: "[1] ExtensionContainer optional"
      add-LocationEstimate: "[2] Add-GeographicalInformation optional"
      deferredmt-lrResponseIndicator: "[3] null optional"
      geranPositioningData: "[4] PositioningDataInformation optional"
      utranPositioningData: "[5] UtranPositioningDataInfo optional"
      cellIdOrSai: "[6] CellGlobalIdOrServiceAreaIdOrLAI optional"
      sai-Present: "[7] null optional"
      accuracyFulfilmentIndicator: "[8] AccuracyFulfilmentIndicator optional"
      velocityEstimate: "[9] VelocityEstimate optional"
      mo-lrShortCircuitIndicator: "[10] null optional"
      geranGANSSpositioningData: "[11] GeranGANSSpositioningData optional"
      utranGANSSpositioningData: "[12] UtranGANSSpositioningData optional"
      targetServingNodeForHandover: "[13] ServingNodeAddress optional"
      utranAdditionalPositioningData: "[14] UtranAdditionalPositioningData optional"
      utranBaroPressureMeas: "[15] UtranBaroPressureMeas optional"
      utranCivicAddress: "[16] UtranCivicAddress optional"
  PurgeMS-Arg:
    tag: 3
    sequence:
      imsi: IMSI
      vlr-Number: "[0] ISDN-AddressString optional"
      sgsn-Number: "[1] ISDN-AddressString optional"
      extensionContainer: ExtensionContainer optional
      locationInformation: "[2] LocationInformation optional"
      locationInformationGPRS: "[3] LocationInformationGPRS optional"
      locationInformationEPS: "[4] LocationInformationEPS optional"
  PurgeMS-Res:
    sequence:
      freezeTMSI: "[0] null optional"
      freezeP-TMSI: "[1] null optional"
      extensionContainer: ExtensionContainer optional
      freezeM-TMSI: "[2] null optional"
  QoS-Class-Identifier: integer values=1..9
  QoS-Subscribed: octets size=3
  QuintupletList: {sequence_of: AuthenticationQuintuplet, size: 1..5}
  RAB-Id: integer values=1..255
  RAIdentity: routing_area size=6
  RAN-Technology: {enumerated: {gsm: 0, umts: 1}}
  RANAP-ServiceHandover: octets size=1
  RAND: octets size=16
  RFSP-ID: integer values=1..256
  RNC-InterfaceList: {type: bits, bit_size: 4..8, names: {iu: 0, iur: 1, iub: 2, uu: 3}}
  RNCId: octets size=7
  RUF-Outcome:
    enumerated: {accepted: 0, rejected: 1, noResponseFromFreeMS: 2, noResponseFromBusyMS: 3, udubFromFreeMS: 4,
      udubFromBusyMS: 5}
  RadioResource: {sequence: {radioResourceInformation: RadioResourceInformation, rab-Id: RAB-Id}}
  RadioResourceInformation: octets size=3..13
  RadioResourceList: {sequence_of: RadioResource, size: 1..7}
  Re-synchronisationInfo: {sequence: {rand: RAND, auts: AUTS}}
  ReadyForSM-Arg:
    sequence:
      imsi: "[0] IMSI"
      alertReason: AlertReason
      alertReasonIndicator: null optional
      extensionContainer: ExtensionContainer optional
      additionalAlertReasonIndicator: "[1] null optional"
      maximumUeAvailabilityTime: Time optional
  ReadyForSM-Res: {sequence: {extensionContainer: ExtensionContainer optional}}
  RegionalSubscriptionResponse:
    enumerated: {networkNode-AreaRestricted: 0, tooManyZoneCodes: 1, zoneCodesConflict: 2, regionalSubscNotSupported: 3}
  RegisterCC-EntryArg: {sequence: {ss-Code: "[0] SS-Code", ccbs-Data: "[1] CCBS-Data optional"}}
  RegisterCC-EntryRes: {sequence: {ccbs-Feature: "[0] CCBS-Feature optional"}}
  RegisterSS-Arg:
    sequence:
      ss-Code: SS-Code
      basicService: BasicServiceCode optional
      forwardedToNumber: "[4] AddressString optional"
      forwardedToSubaddress: "[6] ISDN-SubaddressString optional"
      noReplyConditionTime: "[5] NoReplyConditionTime optional"
      defaultPriority: "[7] EMLPP-Priority optional"
      nbrUser: "[8] MC-Bearers optional"
      longFTN-Supported: "[9] null optional"
  ReleaseResourcesArg: {sequence: {msrn: ISDN-AddressString, extensionContainer: ExtensionContainer optional}}
  ReleaseResourcesRes: {sequence: {extensionContainer: ExtensionContainer optional}}
  RelocationNumber: {sequence: {handoverNumber: ISDN-AddressString, rab-Id: RAB-Id}}
  RelocationNumberList: {sequence_of: RelocationNumber, size: 1..7}
  RemoteUserFreeArg:
    sequence:
      imsi: "[0] IMSI"
      callInfo: "[1] ExternalSignalInfo"
      ccbs-Feature: "[2] CCBS-Feature"
      translatedB-Number: "[3] ISDN-AddressString"
      replaceB-Number: "[4] null optional"
      alertingPattern: "[5] AlertingPattern optional"
      extensionContainer: "[6] ExtensionContainer optional"
  RemoteUserFreeRes: {sequence: {ruf-Outcome: "[0] RUF-Outcome", extensionContainer: "[1] ExtensionContainer optional"}}
  ReportAmount: {enumerated: {d1: 0, d2: 1, d4: 2, d8: 3, d16: 4, d32: 5, d64: 6, infinity: 7}}
  ReportInterval:
    enumerated: {umts250ms: 0, umts500ms: 1, umts1000ms: 2, umts2000ms: 3, umts3000ms: 4, umts4000ms: 5, umts6000ms: 6,
      umts8000ms: 7, umts12000ms: 8, umts16000ms: 9, umts20000ms: 10, umts24000ms: 11, umts28000ms: 12, umts32000ms: 13,
      umts64000ms: 14, lte120ms: 15, lte240ms: 16, lte480ms: 17, lte640ms: 18, lte1024ms: 19, lte2048ms: 20,
      lte5120ms: 21, lte10240ms: 22, lte1min: 23, lte6min: 24, lte12min: 25, lte30min: 26, lte60min: 27}
  ReportSM-DeliveryStatusArg:
    sequence:
      msisdn: ISDN-AddressString
      serviceCentreAddress: AddressString
      sm-DeliveryOutcome: SM-DeliveryOutcome
      absentSubscriberDiagnosticSM: "[0] AbsentSubscriberDiagnosticSM optional"
      extensionContainer: "[1] ExtensionContainer optional"
      gprsSupportIndicator: "[2] null optional"
      deliveryOutcomeIndicator: "[3] null optional"
      additionalSM-DeliveryOutcome: "[4] SM-DeliveryOutcome optional"
      additionalAbsentSubscriberDiagnosticSM: "[5] AbsentSubscriberDiagnosticSM optional"
      ip-sm-gw-Indicator: "[6] null optional"
      ip-sm-gw-sm-deliveryOutcome: "[7] SM-DeliveryOutcome optional"
      ip-sm-gw-absentSubscriberDiagnosticSM: "[8] AbsentSubscriberDiagnosticSM optional"
      imsi: "[9] IMSI optional"
      singleAttemptDelivery: "[10] null optional"
      correlationID: "[11] CorrelationID optional"
      smsf-3gpp-deliveryOutcomeIndicator: "[12] null optional"
      smsf-3gpp-deliveryOutcome: "[13] SM-DeliveryOutcome optional"
      smsf-3gpp-absentSubscriberDiagSM: "[14] AbsentSubscriberDiagnosticSM optional"
      smsf-non-3gpp-deliveryOutcomeIndicator: "[15] null optional"
      smsf-non-3gpp-deliveryOutcome: "[16] SM-DeliveryOutcome optional"
      smsf-non-3gpp-absentSubscriberDiagSM: "[17] AbsentSubscriberDiagnosticSM optional"
  ReportSM-DeliveryStatusRes:
    sequence: {storedMSISDN: ISDN-AddressString optional, extensionContainer: ExtensionContainer optional}
  ReportingAmount: integer values=1..8639999
  ReportingInterval: integer values=1..8639999
  ReportingPLMN:
    sequence:
      plmn-Id: "[0] PLMN-Id"
      ran-Technology: "[1] RAN-Technology optional"
      ran-PeriodicLocationSupport: "[2] null optional"
  ReportingPLMNList: {sequence: {plmn-ListPrioritized: "[0] null optional", plmn-List: "[1] PLMNList"}}
  ReportingState: {enumerated: {stopMonitoring: 0, startMonitoring: 1}}
  ReportingTrigger: octets size=1
  RequestedCAMEL-SubscriptionInfo:
    enumerated: {o-CSI: 0, t-CSI: 1, vt-CSI: 2, tif-CSI: 3, gprs-CSI: 4, mo-sms-CSI: 5, ss-CSI: 6, m-CSI: 7, d-csi: 8}
  RequestedEquipmentInfo: {type: bits, bit_size: 2..8, names: {equipmentStatus: 0, bmuef: 1}}
  RequestedInfo:
    enumerated: {anchorMSC-AddressAndASCI-CallReference: 0, imsiAndAdditionalInfoAndAdditionalSubscription: 1}
  RequestedInfo-2:
    sequence:
      locationInformation: "[0] null optional"
      subscriberState: "[1] null optional"
      extensionContainer: "[2] ExtensionContainer optional"
      currentLocation: "[3] null optional"
      requestedDomain: "[4] DomainType optional"
      imei: "[6] null optional"
      ms-classmark: "[5] null optional"
      mnpRequestedInfo: "[7] null optional"
      locationInformationEPS-Supported: "[11] null optional"
      t-adsData: "[8] null optional"
      requestedNodes: "[9] RequestedNodes optional"
      servingNodeIndication: "[10] null optional"
      localTimeZoneRequest: "[12] null optional"
  RequestedNodes: {type: bits, bit_size: 1..8, names: {mme: 0, sgsn: 1}}
  RequestedServingNode: {type: bits, bit_size: 1..8, names: {mmeAndSgsn: 0}}
  RequestedSubscriptionInfo:
    sequence:
      requestedSS-Info: "[1] SS-ForBS-Code optional"
      odb: "[2] null optional"
      requestedCAMEL-SubscriptionInfo: "[3] RequestedCAMEL-SubscriptionInfo optional"
      supportedVLR-CAMEL-Phases: "[4] null optional"
      supportedSGSN-CAMEL-Phases: "[5] null optional"
      extensionContainer: "[6] ExtensionContainer optional"
      additionalRequestedCAMEL-SubscriptionInfo: "[7] AdditionalRequestedCAMEL-SubscriptionInfo optional"
      msisdn-BS-List: "[8] null optional"
      csg-SubscriptionDataRequested: "[9] null optional"
      cw-Info: "[10] null optional"
      clip-Info: "[11] null optional"
      clir-Info: "[12] null optional"
      hold-Info: "[13] null optional"
      ect-Info: "[14] null optional"
  RequestingNodeType:
    enumerated: {vlr: 0, sgsn: 1, s-cscf: 2, bsf: 3, gan-aaa-server: 4, wlan-aaa-server: 5, mme: 16, mme-sgsn: 17}
  RequestorIDString: USSD-String size=1..63
  Reset-Id: octets size=1..4
  Reset-Id-List: {sequence_of: Reset-Id, size: 1..50}
  ResetArg:
    sequence:
      sendingNodenumber: SendingNode-Number
      hlr-List: HLR-List optional
      extensionContainer: "[0] ExtensionContainer optional"
      reset-Id-List: "[1] Reset-Id-List optional"
      subscriptionData: "[2] InsertSubscriberDataArg optional"
      subscriptionDataDeletion: "[3] DeleteSubscriberDataArg optional"
  ResourceLimitationParam: {sequence: {extensionContainer: ExtensionContainer optional}}
  ResponseTime: {sequence: {responseTimeCategory: ResponseTimeCategory}}
  ResponseTimeCategory: {enumerated: {lowdelay: 0, delaytolerant: 1}}
  Restoration-Priority: octets size=1
  RestoreDataArg:
    sequence:
      imsi: IMSI
      lmsi: LMSI optional
      extensionContainer: ExtensionContainer optional
      vlr-Capability: "[6] VLR-Capability optional"
      restorationIndicator: "[7] null optional"
  RestoreDataRes:
    sequence:
      hlr-Number: ISDN-AddressString
      msNotReachable: null optional
      extensionContainer: ExtensionContainer optional
  ResumeCallHandlingArg:
    sequence:
      callReferenceNumber: "[0] CallReferenceNumber optional"
      basicServiceGroup: "[1] Ext-BasicServiceCode optional"
      forwardingData: "[2] ForwardingData optional"
      imsi: "[3] IMSI optional"
      cug-CheckInfo: "[4] CUG-CheckInfo optional"
      o-CSI: "[5] O-CSI optional"
      extensionContainer: "[7] ExtensionContainer optional"
      ccbs-Possible: "[8] null optional"
      msisdn: "[9] ISDN-AddressString optional"
      uu-Data: "[10] UU-Data optional"
      allInformationSent: "[11] null optional"
      d-csi: "[12] D-CSI optional"
      o-BcsmCamelTDPCriteriaList: "[13] O-BcsmCamelTDPCriteriaList optional"
      basicServiceGroup2: "[14] Ext-BasicServiceCode optional"
      mtRoamingRetry: "[15] null optional"
  ResumeCallHandlingRes: {sequence: {extensionContainer: ExtensionContainer optional}}
  RoamingNotAllowedCause: {enumerated: {plmnRoamingNotAllowed: 0, operatorDeterminedBarring: 3}}
  RoamingNotAllowedParam:
    sequence:
      roamingNotAllowedCause: RoamingNotAllowedCause
      extensionContainer: ExtensionContainer optional
      additionalRoamingNotAllowedCause: "[0] AdditionalRoamingNotAllowedCause optional"
  RouteingNumber: TBCD-STRING size=1..5
  RoutingAreaId-List: {sequence_of: RAIdentity, size: 1..8}
  RoutingInfo: {choice: {roamingNumber: ISDN-AddressString, forwardingData: ForwardingData}}
  RoutingInfoForLCS-Arg:
    sequence:
      mlcNumber: "[0] ISDN-AddressString"
      targetMS: "[1] SubscriberIdentity"
      extensionContainer: "[2] ExtensionContainer optional"
  RoutingInfoForLCS-Res:
    sequence:
      targetMS: "[0] SubscriberIdentity"
      lcsLocationInfo: "[1] LCSLocationInfo"
      extensionContainer: "[2] ExtensionContainer optional"
      v-gmlc-Address: "[3] GSN-Address optional"
      h-gmlc-Address: "[4] GSN-Address optional"
      ppr-Address: "[5] GSN-Address optional"
      additional-v-gmlc-Address: "[6] GSN-Address optional"
  RoutingInfoForSM-Arg:
    sequence:
      msisdn: "[0] ISDN-AddressString"
      sm-RP-PRI: "[1] boolean"
      serviceCentreAddress: "[2] AddressString"
      extensionContainer: "[6] ExtensionContainer optional"
      gprsSupportIndicator: "[7] null optional"
      sm-RP-MTI: "[8] SM-RP-MTI optional"
      sm-RP-SMEA: "[9] SM-RP-SMEA optional"
      sm-deliveryNotIntended: "[10] SM-DeliveryNotIntended optional"
      ip-sm-gwGuidanceIndicator: "[11] null optional"
      imsi: "[12] IMSI optional"
      t4-Trigger-Indicator: "[14] null optional"
      singleAttemptDelivery: "[13] null optional"
      correlationID: "[15] CorrelationID optional"
      smsf-supportIndicator: "[16] null optional"
  RoutingInfoForSM-Res:
    sequence:
      imsi: IMSI
      locationInfoWithLMSI: "[0] LocationInfoWithLMSI"
      extensionContainer: "[4] ExtensionContainer optional"
      ip-sm-gwGuidance: "[5] IP-SM-GW-Guidance optional"
  SGSN-CAMEL-SubscriptionInfo:
    sequence:
      gprs-CSI: "[0] GPRS-CSI optional"
      mo-sms-CSI: "[1] SMS-CSI optional"
      extensionContainer: "[2] ExtensionContainer optional"
      mt-sms-CSI: "[3] SMS-CSI optional"
      mt-smsCAMELTDP-CriteriaList: "[4] MT-smsCAMELTDP-CriteriaList optional"
      mg-csi: "[5] MG-CSI optional"
  SGSN-Capability:
    sequence:
      solsaSupportIndicator: null optional
      extensionContainer: "[1] ExtensionContainer optional"
      superChargerSupportedInServingNetworkEntity: "[2] SuperChargerInfo optional"
      gprsEnhancementsSupportIndicator: "[3] null optional"
      supportedCamelPhases: "[4] SupportedCamelPhases optional"
      supportedLCS-CapabilitySets: "[5] SupportedLCS-CapabilitySets optional"
      offeredCamel4CSIs: "[6] OfferedCamel4CSIs optional"
      smsCallBarringSupportIndicator: "[7] null optional"
      supportedRAT-TypesIndicator: "[8] SupportedRAT-Types optional"
      supportedFeatures: "[9] SupportedFeatures optional"
      t-adsDataRetrieval: "[10] null optional"
      homogeneousSupportOfIMSVoiceOverPSSessions: "[11] boolean optional"
      cancellationTypeInitialAttach: "[12] null optional"
      msisdn-lessOperation-Supported: "[14] null optional"
      updateofHomogeneousSupportOfIMSVoiceOverPSSessions: "[15] null optional"
      reset-ids-Supported: "[16] null optional"
      ext-SupportedFeatures: "[17] Ext-SupportedFeatures optional"
  SGSN-EventList:
    type: bits
    bit_size: 4..16
    names: {pdpContext: 0, mo-mt-sms: 1, rau-gprsAttach-gprsDetach: 2, mbmsContext: 3}
  SGSN-InterfaceList:
    type: bits
    bit_size: 8..16
    names: {gb: 0, iu: 1, gn: 2, map-gr: 3, map-gd: 4, map-gf: 5, gs: 6, ge: 7, s3: 8, s4: 9, s6d: 10}
  SGW-EventList:
    type: bits
    bit_size: 3..8
    names: {pdn-connectionCreation: 0, pdn-connectionTermination: 1, bearerActivationModificationDeletion: 2}
  SGW-InterfaceList: {type: bits, bit_size: 5..8, names: {s4: 0, s5: 1, s8b: 2, s11: 3, gxc: 4}}
  SIP-URI: ascii
  SIPTO-Local-Network-Permission: {enumerated: {siptoAtLocalNetworkAllowed: 0, siptoAtLocalNetworkNotAllowed: 1}}
  SIPTO-Permission: {enumerated: {siptoAboveRanAllowed: 0, siptoAboveRanNotAllowed: 1}}
  SLR-Arg-PCS-Extensions: {sequence: {na-ESRK-Request: "[0] null optional"}}
  SLR-ArgExtensionContainer:
    sequence:
      privateExtensionList: "[0] PrivateExtensionList optional"
      slr-Arg-PCS-Extensions: "[1] SLR-Arg-PCS-Extensions optional"
  SM-DeliveryFailureCause:
    sequence:
      sm-EnumeratedDeliveryFailureCause: SM-EnumeratedDeliveryFailureCause
      diagnosticInfo: sms_report size=1..200 optional
      extensionContainer: ExtensionContainer optional
  SM-DeliveryNotIntended: {enumerated: {onlyIMSI-requested: 0, onlyMCC-MNC-requested: 1}}
  SM-DeliveryOutcome: {enumerated: {memoryCapacityExceeded: 0, absentSubscriber: 1, successfulTransfer: 2}}
  SM-DeliveryTimerValue: integer values=30..600
  SM-EnumeratedDeliveryFailureCause:
    enumerated: {memoryCapacityExceeded: 0, equipmentProtocolError: 1, equipmentNotSM-Equipped: 2,
      unknownServiceCentre: 3, sc-Congestion: 4, invalidSME-Address: 5, subscriberNotSC-Subscriber: 6}
  SM-RP-DA:
    choice: {imsi: "[0] IMSI", lmsi: "[1] LMSI", serviceCentreAddressDA: "[4] AddressString", noSM-RP-DA: "[5] null"}
  SM-RP-MTI: integer values=0..10
  SM-RP-OA:
    choice: {msisdn: "[2] ISDN-AddressString", serviceCentreAddressOA: "[4] AddressString", noSM-RP-OA: "[5] null"}
  SM-RP-SMEA: sms_address size=1..12
  SMS-CAMEL-TDP-Data:
    sequence:
      sms-TriggerDetectionPoint: "[0] SMS-TriggerDetectionPoint"
      serviceKey: "[1] ServiceKey"
      gsmSCF-Address: "[2] ISDN-AddressString"
      defaultSMS-Handling: "[3] DefaultSMS-Handling"
      extensionContainer: "[4] ExtensionContainer optional"
  SMS-CAMEL-TDP-DataList: {sequence_of: SMS-CAMEL-TDP-Data, size: 1..10}
  SMS-CSI:
    sequence:
      sms-CAMEL-TDP-DataList: "[0] SMS-CAMEL-TDP-DataList optional"
      camelCapabilityHandling: "[1] CamelCapabilityHandling optional"
      extensionContainer: "[2] ExtensionContainer optional"
      notificationToCSE: "[3] null optional"
      csi-Active: "[4] null optional"
  SMS-TriggerDetectionPoint: {enumerated: {sms-CollectedInfo: 1, sms-DeliveryRequest: 2}}
  SMSRegisterRequest: {enumerated: {sms-registration-required: 0, sms-registration-not-preferred: 1, no-preference: 2}}
  SRES: octets size=4
  SS-CSI:
    sequence:
      ss-CamelData: SS-CamelData
      extensionContainer: ExtensionContainer optional
      notificationToCSE: "[0] null optional"
      csi-Active: "[1] null optional"
  SS-CamelData:
    sequence:
      ss-EventList: SS-EventList
      gsmSCF-Address: ISDN-AddressString
      extensionContainer: "[0] ExtensionContainer optional"
  SS-Code: ss_code size=1
  SS-Data:
    sequence:
      ss-Code: SS-Code optional
      ss-Status: "[4] SS-Status optional"
      ss-SubscriptionOption: SS-SubscriptionOption optional
      basicServiceGroupList: BasicServiceGroupList optional
      defaultPriority: EMLPP-Priority optional
      nbrUser: "[5] MC-Bearers optional"
  SS-EventList: {sequence_of: SS-Code, size: 1..10}
  SS-EventSpecification: {sequence_of: AddressString, size: 1..2}
  SS-ForBS-Code:
    sequence: {ss-Code: SS-Code, basicService: BasicServiceCode optional, longFTN-Supported: "[4] null optional"}
  SS-IncompatibilityCause:
    sequence:
      ss-Code: "[1] SS-Code optional"
      basicService: BasicServiceCode optional
      ss-Status: "[4] SS-Status optional"
  SS-Info:
    choice: {forwardingInfo: "[0] ForwardingInfo", callBarringInfo: "[1] CallBarringInfo", ss-Data: "[3] SS-Data"}
  SS-InvocationNotificationArg:
    sequence:
      imsi: "[0] IMSI"
      msisdn: "[1] ISDN-AddressString"
      ss-Event: "[2] SS-Code"
      ss-EventSpecification: "[3] SS-EventSpecification optional"
      extensionContainer: "[4] ExtensionContainer optional"
      b-subscriberNumber: "[5] ISDN-AddressString optional"
      ccbs-RequestState: "[6] CCBS-RequestState optional"
  SS-InvocationNotificationRes: {sequence: {extensionContainer: ExtensionContainer optional}}
  SS-List: {sequence_of: SS-Code, size: 1..30}
  SS-NotAvailableParam: {sequence: {extensionContainer: ExtensionContainer optional}}
  SS-Status: ss_status size=1
  SS-SubscriptionOption:
    choice: {cliRestrictionOption: "[2] CliRestrictionOption", overrideCategory: "[1] OverrideCategory"}
  SS-SubscriptionViolationParam: {sequence: {extensionContainer: ExtensionContainer optional}}
  SelectedGSM-Algorithm: octets size=1
  SelectedUMTS-Algorithms:
    sequence:
      integrityProtectionAlgorithm: "[0] ChosenIntegrityProtectionAlgorithm optional"
      encryptionAlgorithm: "[1] ChosenEncryptionAlgorithm optional"
      extensionContainer: "[2] ExtensionContainer optional"
  SendAuthenticationInfoArg:
    sequence:
      imsi: "[0] IMSI"
      numberOfRequestedVectors: NumberOfRequestedVectors
      segmentationProhibited: null optional
      immediateResponsePreferred: "[1] null optional"
      re-synchronisationInfo: Re-synchronisationInfo optional
      extensionContainer: "[2] ExtensionContainer optional"
      requestingNodeType: "[3] RequestingNodeType optional"
      requestingPLMN-Id: "[4] PLMN-Id optional"
      numberOfRequestedAdditional-Vectors: "[5] NumberOfRequestedVectors optional"
      additionalVectorsAreForEPS: "[6] null optional"
      ueUsageTypeRequestIndication: "[7] null optional"
  SendAuthenticationInfoRes:
    tag: 3
    sequence:
      authenticationSetList: AuthenticationSetList optional
      extensionContainer: ExtensionContainer optional
      eps-AuthenticationSetList: "[2] EPS-AuthenticationSetList optional"
      ueUsageType: "[3] UE-UsageType optional"
  SendEndSignal-Arg:
    tag: 3
    sequence: {an-APDU: AccessNetworkSignalInfo, extensionContainer: "[0] ExtensionContainer optional"}
  SendEndSignal-Res: {sequence: {extensionContainer: "[0] ExtensionContainer optional"}}
  SendGroupCallEndSignalArg:
    sequence:
      imsi: IMSI optional
      extensionContainer: ExtensionContainer optional
      talkerPriority: "[0] TalkerPriority optional"
      additionalInfo: "[1] AdditionalInfo optional"
  SendGroupCallEndSignalRes: {sequence: {extensionContainer: ExtensionContainer optional}}
  SendGroupCallInfoArg:
    sequence:
      requestedInfo: RequestedInfo
      groupId: Long-GroupId
      teleservice: Ext-TeleserviceCode
      cellId: "[0] GlobalCellId optional"
      imsi: "[1] IMSI optional"
      tmsi: "[2] TMSI optional"
      additionalInfo: "[3] AdditionalInfo optional"
      talkerPriority: "[4] TalkerPriority optional"
      cksn: "[5] Cksn optional"
      extensionContainer: "[6] ExtensionContainer optional"
  SendGroupCallInfoRes:
    sequence:
      anchorMSC-Address: "[0] ISDN-AddressString optional"
      asciCallReference: "[1] ASCI-CallReference optional"
      imsi: "[2] IMSI optional"
      additionalInfo: "[3] AdditionalInfo optional"
      additionalSubscriptions: "[4] AdditionalSubscriptions optional"
      kc: "[5] Kc optional"
      extensionContainer: "[6] ExtensionContainer optional"
  SendIdentificationArg:
    sequence:
      tmsi: TMSI
      numberOfRequestedVectors: NumberOfRequestedVectors optional
      segmentationProhibited: null optional
      extensionContainer: ExtensionContainer optional
      msc-Number: ISDN-AddressString optional
      previous-LAI: "[0] LAIFixedLength optional"
      hopCounter: "[1] HopCounter optional"
      mtRoamingForwardingSupported: "[2] null optional"
      newVLR-Number: "[3] ISDN-AddressString optional"
      new-lmsi: "[4] LMSI optional"
  SendIdentificationRes:
    tag: 3
    sequence:
      imsi: IMSI optional
      authenticationSetList: AuthenticationSetList optional
      currentSecurityContext: "[2] CurrentSecurityContext optional"
      extensionContainer: "[3] ExtensionContainer optional"
      lastUsedLtePLMN-Id: "[4] PLMN-Id optional"
      mtCallPendingFlag: "[5] null optional"
  SendRoutingInfoArg:
    sequence:
      msisdn: "[0] ISDN-AddressString"
      cug-CheckInfo: "[1] CUG-CheckInfo optional"
      numberOfForwarding: "[2] NumberOfForwarding optional"
      interrogationType: "[3] InterrogationType"
      or-Interrogation: "[4] null optional"
      or-Capability: "[5] OR-Phase optional"
      gmsc-OrGsmSCF-Address: "[6] ISDN-AddressString"
      callReferenceNumber: "[7] CallReferenceNumber optional"
      forwardingReason: "[8] ForwardingReason optional"
      basicServiceGroup: "[9] Ext-BasicServiceCode optional"
      networkSignalInfo: "[10] ExternalSignalInfo optional"
      camelInfo: "[11] CamelInfo optional"
      suppressionOfAnnouncement: "[12] SuppressionOfAnnouncement optional"
      extensionContainer: "[13] ExtensionContainer optional"
      alertingPattern: "[14] AlertingPattern optional"
      ccbs-Call: "[15] null optional"
      supportedCCBS-Phase: "[16] SupportedCCBS-Phase optional"
      additionalSignalInfo: "[17] Ext-ExternalSignalInfo optional"
      istSupportIndicator: "[18] IST-SupportIndicator optional"
      pre-pagingSupported: "[19] null optional"
      callDiversionTreatmentIndicator: "[20] CallDiversionTreatmentIndicator optional"
      longFTN-Supported: "[21] null optional"
      suppress-VT-CSI: "[22] null optional"
      suppressIncomingCallBarring: "[23] null optional"
      gsmSCF-InitiatedCall: "[24] null optional"
      basicServiceGroup2: "[25] Ext-BasicServiceCode optional"
      networkSignalInfo2: "[26] ExternalSignalInfo optional"
      suppressMTSS: "[27] SuppressMTSS optional"
      mtRoamingRetrySupported: "[28] null optional"
      callPriority: "[29] EMLPP-Priority optional"
  SendRoutingInfoForGprsArg:
    sequence:
      imsi: "[0] IMSI"
      ggsn-Address: "[1] GSN-Address optional"
      ggsn-Number: "[2] ISDN-AddressString"
      extensionContainer: "[3] ExtensionContainer optional"
  SendRoutingInfoForGprsRes:
    sequence:
      sgsn-Address: "[0] GSN-Address"
      ggsn-Address: "[1] GSN-Address optional"
      mobileNotReachableReason: "[2] AbsentSubscriberDiagnosticSM optional"
      extensionContainer: "[3] ExtensionContainer optional"
  SendRoutingInfoRes:
    tag: 3
    sequence:
      imsi: "[9] IMSI optional"
      extendedRoutingInfo: ExtendedRoutingInfo optional
      cug-CheckInfo: "[3] CUG-CheckInfo optional"
      cugSubscriptionFlag: "[6] null optional"
      subscriberInfo: "[7] SubscriberInfo optional"
      ss-List: "[1] SS-List optional"
      basicService: "[5] Ext-BasicServiceCode optional"
      forwardingInterrogationRequired: "[4] null optional"
      vmsc-Address: "[2] ISDN-AddressString optional"
      extensionContainer: "[0] ExtensionContainer optional"
      naea-PreferredCI: "[10] NAEA-PreferredCI optional"
      ccbs-Indicators: "[11] CCBS-Indicators optional"
      msisdn: "[12] ISDN-AddressString optional"
      numberPortabilityStatus: "[13] NumberPortabilityStatus optional"
      istAlertTimer: "[14] IST-AlertTimerValue optional"
      supportedCamelPhasesInVMSC: "[15] SupportedCamelPhases optional"
      offeredCamel4CSIsInVMSC: "[16] OfferedCamel4CSIs optional"
      routingInfo2: "[17] RoutingInfo optional"
      ss-List2: "[18] SS-List optional"
      basicService2: "[19] Ext-BasicServiceCode optional"
      allowedServices: "[20] AllowedServices optional"
      unavailabilityCause: "[21] UnavailabilityCause optional"
      releaseResourcesSupported: "[22] null optional"
      gsm-BearerCapability: "[23] ExternalSignalInfo optional"
  SendingNode-Number: {choice: {hlr-Number: ISDN-AddressString, css-Number: "[1] ISDN-AddressString"}}
  SequenceNumber: integer values=1..8639999
  ServiceIndicator: {type: bits, bit_size: 2..32, names: {clir-invoked: 0, camel-invoked: 1}}
  ServiceKey: integer values=0..2147483647
  ServiceType:
    sequence:
      serviceTypeIdentity: LCSServiceTypeID
      gmlc-Restriction: "[0] GMLC-Restriction optional"
      notificationToMSUser: "[1] NotificationToMSUser optional"
      extensionContainer: "[2] ExtensionContainer optional"
  ServiceTypeList: {sequence_of: ServiceType, size: 1..32}
  ServingNode: {type: bits, bit_size: 2..8, names: {mme: 0, sgsn: 1}}
  ServingNodeAddress:
    choice:
      msc-Number: "[0] ISDN-AddressString"
      sgsn-Number: "[1] ISDN-AddressString"
      mme-Number: "[2] DiameterIdentity"
  SetReportingStateArg:
    sequence:
      imsi: "[0] IMSI optional"
      lmsi: "[1] LMSI optional"
      ccbs-Monitoring: "[2] ReportingState optional"
      extensionContainer: "[3] ExtensionContainer optional"
  SetReportingStateRes:
    sequence:
      ccbs-SubscriberStatus: "[0] CCBS-SubscriberStatus optional"
      extensionContainer: "[1] ExtensionContainer optional"
  ShortTermDenialParam: {sequence: {}}
  SignalInfo: octets size=1..200
  SmsGmsc-Alert-Event: {enumerated: {msAvailableForMtSms: 0, msUnderNewServingNode: 1}}
  SpecificAPNInfo:
    sequence:
      apn: "[0] APN"
      pdn-gw-Identity: "[1] PDN-GW-Identity"
      extensionContainer: "[2] ExtensionContainer optional"
  SpecificAPNInfoList: {sequence_of: SpecificAPNInfo, size: 1..50}
  SpecificCSI-Withdraw:
    type: bits
    bit_size: 8..32
    names: {o-csi: 0, ss-csi: 1, tif-csi: 2, d-csi: 3, vt-csi: 4, mo-sms-csi: 5, m-csi: 6, gprs-csi: 7, t-csi: 8,
      mt-sms-csi: 9, mg-csi: 10, o-IM-CSI: 11, d-IM-CSI: 12, vt-IM-CSI: 13}
  StateAttributes:
    sequence:
      downlinkAttached: "[5] null optional"
      uplinkAttached: "[6] null optional"
      dualCommunication: "[7] null optional"
      callOriginator: "[8] null optional"
  StatusReportArg:
    sequence:
      imsi: "[0] IMSI"
      eventReportData: "[1] EventReportData optional"
      callReportdata: "[2] CallReportData optional"
      extensionContainer: "[3] ExtensionContainer optional"
  StatusReportRes: {sequence: {extensionContainer: "[0] ExtensionContainer optional"}}
  SubBusyForMT-SMS-Param:
    sequence: {extensionContainer: ExtensionContainer optional, gprsConnectionSuspended: null optional}
  SubscribedPeriodicLAUtimer: integer values=0..4294967295
  SubscribedPeriodicRAUTAUtimer: integer values=0..4294967295
  SubscriberIdentity: {choice: {imsi: "[0] IMSI", msisdn: "[1] ISDN-AddressString"}}
  SubscriberInfo:
    sequence:
      locationInformation: "[0] LocationInformation optional"
      subscriberState: "[1] SubscriberState optional"
      extensionContainer: "[2] ExtensionContainer optional"
      locationInformationGPRS: "[3] LocationInformationGPRS optional"
      ps-SubscriberState: "[4] PS-SubscriberState optional"
      imei: "[5] IMEI optional"
      ms-Classmark2: "[6] MS-Classmark2 optional"
      gprs-MS-Class: "[7] GPRSMSClass optional"
      mnpInfoRes: "[8] MNPInfoRes optional"
      imsVoiceOverPS-SessionsIndication: "[9] IMS-VoiceOverPS-SessionsInd optional"
      lastUE-ActivityTime: "[10] Time optional"
      lastRAT-Type: "[11] Used-RAT-Type optional"
      eps-SubscriberState: "[12] PS-SubscriberState optional"
      locationInformationEPS: "[13] LocationInformationEPS optional"
      timeZone: "[14] TimeZone optional"
      daylightSavingTime: "[15] DaylightSavingTime optional"
      locationInformation5GS: "[16] LocationInformation5GS optional"
  SubscriberLocationReport-Arg:
    sequence:
      lcs-Event: LCS-Event
      lcs-ClientID: LCS-ClientID
      lcsLocationInfo: LCSLocationInfo
      msisdn: "[0] ISDN-AddressString optional"
      imsi: "[1] IMSI optional"
      imei: "[2] IMEI optional"
      na-ESRD: "[3] ISDN-AddressString optional"
      na-ESRK: "[4] ISDN-AddressString optional"
      locationEstimate: "[5] Ext-GeographicalInformation optional"
      ageOfLocationEstimate: "[6] AgeOfLocationInformation optional"
      slr-ArgExtensionContainer: "[7] SLR-ArgExtensionContainer optional"
      add-LocationEstimate: "[8] Add-GeographicalInformation optional"
      deferredmt-lrData: "[9] Deferredmt-lrData optional"
      lcs-ReferenceNumber: "[10] LCS-ReferenceNumber optional"
      geranPositioningData: "[11] PositioningDataInformation optional"
      utranPositioningData: "[12] UtranPositioningDataInfo optional"
      cellIdOrSai: "[13] CellGlobalIdOrServiceAreaIdOrLAI optional"
      h-gmlc-Address: "[14] GSN-Address optional"
      lcsServiceTypeID: "[15] LCSServiceTypeID optional"
      sai-Present: "[17] null optional"
      pseudonymIndicator: "[18] null optional"
      accuracyFulfilmentIndicator: "[19] AccuracyFulfilmentIndicator optional"
      velocityEstimate: "[20] VelocityEstimate optional"
      sequenceNumber: "[21] SequenceNumber optional"
      periodicLDRInfo: "[22] PeriodicLDRInfo optional"
      mo-lrShortCircuitIndicator: "[23] null optional"
      geranGANSSpositioningData: "[24] GeranGANSSpositioningData optional"
      utranGANSSpositioningData: "[25] UtranGANSSpositioningData optional"
      targetServingNodeForHandover: "[26] ServingNodeAddress optional"
      utranAdditionalPositioningData: "[27] UtranAdditionalPositioningData optional"
      utranBaroPressureMeas: "[28] UtranBaroPressureMeas optional"
      utranCivicAddress: "[29] UtranCivicAddress optional"
  SubscriberLocationReport-Res:
    sequence:
      extensionContainer: ExtensionContainer optional
      na-ESRK: "[0] ISDN-AddressString optional"
      na-ESRD: "[1] ISDN-AddressString optional"
      h-gmlc-Address: "[2] GSN-Address optional"
      mo-lrShortCircuitIndicator: "[3] null optional"
      reportingPLMNList: "[4] ReportingPLMNList optional"
      lcs-ReferenceNumber: "[5] LCS-ReferenceNumber optional"
  SubscriberState:
    choice:
      assumedIdle: "[0] null"
      camelBusy: "[1] null"
      netDetNotReachable: NotReachableReason
      notProvidedFromVLR: "[2] null"
  SubscriberStatus: {enumerated: {serviceGranted: 0, operatorDeterminedBarring: 1}}
  SuperChargerInfo: {choice: {sendSubscriberData: "[0] null", subscriberDataStored: "[1] AgeIndicator"}}
  SupportedCCBS-Phase: integer values=1..127
  SupportedCamelPhases: {type: bits, bit_size: 1..16, names: {phase1: 0, phase2: 1, phase3: 2, phase4: 3}}
  SupportedCodecsList:
    sequence:
      utranCodecList: "[0] CodecList optional"
      geranCodecList: "[1] CodecList optional"
      extensionContainer: "[2] ExtensionContainer optional"
  SupportedFeatures:
    type: bits
    bit_size: 26..40
    names: {odb-all-apn: 0, odb-HPLMN-APN: 1, odb-VPLMN-APN: 2, odb-all-og: 3, odb-all-international-og: 4,
      odb-all-int-og-not-to-HPLMN-country: 5, odb-all-interzonal-og: 6, odb-all-interzonal-og-not-to-HPLMN-country: 7,
      odb-all-interzonal-og-and-internat-og-not-to-HPLMN-country: 8, regSub: 9, trace: 10, lcs-all-PrivExcep: 11,
      lcs-universal: 12, lcs-CallSessionRelated: 13, lcs-CallSessionUnrelated: 14, lcs-PLMN-operator: 15,
      lcs-ServiceType: 16, lcs-all-MOLR-SS: 17, lcs-basicSelfLocation: 18, lcs-autonomousSelfLocation: 19,
      lcs-transferToThirdParty: 20, sm-mo-pp: 21, barring-OutgoingCalls: 22, baoc: 23, boic: 24, boicExHC: 25,
      localTimeZoneRetrieval: 26, additionalMsisdn: 27, smsInMME: 28, smsInSGSN: 29, ue-Reachability-Notification: 30,
      state-Location-Information-Retrieval: 31, partialPurge: 32, gddInSGSN: 33, sgsnCAMELCapability: 34,
      pcscf-Restoration: 35, dedicatedCoreNetworks: 36, non-IP-PDN-Type-APNs: 37, non-IP-PDP-Type-APNs: 38,
      nrAsSecondaryRAT: 39}
  SupportedGADShapes:
    type: bits
    bit_size: 7..16
    names: {ellipsoidPoint: 0, ellipsoidPointWithUncertaintyCircle: 1, ellipsoidPointWithUncertaintyEllipse: 2,
      polygon: 3, ellipsoidPointWithAltitude: 4, ellipsoidPointWithAltitudeAndUncertaintyElipsoid: 5, ellipsoidArc: 6}
  SupportedLCS-CapabilitySets:
    type: bits
    bit_size: 2..16
    names: {lcsCapabilitySet1: 0, lcsCapabilitySet2: 1, lcsCapabilitySet3: 2, lcsCapabilitySet4: 3,
      lcsCapabilitySet5: 4}
  SupportedRAT-Types:
    type: bits
    bit_size: 2..8
    names: {utran: 0, geran: 1, gan: 2, i-hspa-evolution: 3, e-utran: 4, nb-iot: 5}
  SuppressMTSS: {type: bits, bit_size: 2..16, names: {suppressCUG: 0, suppressCCBS: 1}}
  SuppressionOfAnnouncement: "null"
  SystemFailureParam:
    choice: {networkResource: NetworkResource, extensibleSystemFailureParam: ExtensibleSystemFailureParam}
  T-BCSM-CAMEL-TDP-Criteria:
    sequence:
      t-BCSM-TriggerDetectionPoint: T-BcsmTriggerDetectionPoint
      basicServiceCriteria: "[0] BasicServiceCriteria optional"
      t-CauseValueCriteria: "[1] T-CauseValueCriteria optional"
  T-BCSM-CAMEL-TDP-CriteriaList: {sequence_of: T-BCSM-CAMEL-TDP-Criteria, size: 1..10}
  T-BcsmCamelTDPData:
    sequence:
      t-BcsmTriggerDetectionPoint: T-BcsmTriggerDetectionPoint
      serviceKey: ServiceKey
      gsmSCF-Address: "[0] ISDN-AddressString"
      defaultCallHandling: "[1] DefaultCallHandling"
      extensionContainer: "[2] ExtensionContainer optional"
  T-BcsmCamelTDPDataList: {sequence_of: T-BcsmCamelTDPData, size: 1..10}
  T-BcsmTriggerDetectionPoint: {enumerated: {termAttemptAuthorized: 12, tBusy: 13, tNoAnswer: 14}}
  T-CSI:
    sequence:
      t-BcsmCamelTDPDataList: T-BcsmCamelTDPDataList
      extensionContainer: ExtensionContainer optional
      camelCapabilityHandling: "[0] CamelCapabilityHandling optional"
      notificationToCSE: "[1] null optional"
      csi-Active: "[2] null optional"
  T-CauseValueCriteria: {sequence_of: CauseValue, size: 1..5}
  TA-Id: tracking_area size=5
  TBCD-STRING: tbcd
  TEID: octets size=4
  TMSI: octets size=1..4
  TPDU-TypeCriterion: {sequence_of: MT-SMS-TPDU-Type, size: 1..5}
  TalkerPriority: {enumerated: {normal: 0, privileged: 1, emergency: 2}}
  TargetCellOutsideGCA-Param: {sequence: {extensionContainer: ExtensionContainer optional}}
  TeleservNotProvParam: {sequence: {extensionContainer: ExtensionContainer optional}}
  TeleserviceCode: teleservice size=1
  TeleserviceList: {sequence_of: Ext-TeleserviceCode, size: 1..20}
  TerminationCause:
    enumerated: {normal: 0, errorundefined: 1, internalTimeout: 2, congestion: 3, mt-lrRestart: 4, privacyViolation: 5,
      shapeOfLocationEstimateNotSupported: 6, subscriberTermination: 7, uETermination: 8, networkTermination: 9}
  Time: ntp_time size=4
  TimeZone: octets size=2..3
  TraceDepth: {enumerated: {minimum: 0, medium: 1, maximum: 2}}
  TraceDepthExtension:
    enumerated: {minimumWithoutVendorSpecificExtension: 0, mediumWithoutVendorSpecificExtension: 1,
      maximumWithoutVendorSpecificExtension: 2}
  TraceDepthList:
    sequence:
      msc-s-TraceDepth: "[0] TraceDepth optional"
      mgw-TraceDepth: "[1] TraceDepth optional"
      sgsn-TraceDepth: "[2] TraceDepth optional"
      ggsn-TraceDepth: "[3] TraceDepth optional"
      rnc-TraceDepth: "[4] TraceDepth optional"
      bmsc-TraceDepth: "[5] TraceDepth optional"
      mme-TraceDepth: "[6] TraceDepth optional"
      sgw-TraceDepth: "[7] TraceDepth optional"
      pgw-TraceDepth: "[8] TraceDepth optional"
      eNB-TraceDepth: "[9] TraceDepth optional"
      msc-s-TraceDepthExtension: "[10] TraceDepthExtension optional"
      mgw-TraceDepthExtension: "[11] TraceDepthExtension optional"
      sgsn-TraceDepthExtension: "[12] TraceDepthExtension optional"
      ggsn-TraceDepthExtension: "[13] TraceDepthExtension optional"
      rnc-TraceDepthExtension: "[14] TraceDepthExtension optional"
      bmsc-TraceDepthExtension: "[15] TraceDepthExtension optional"
      mme-TraceDepthExtension: "[16] TraceDepthExtension optional"
      sgw-TraceDepthExtension: "[17] TraceDepthExtension optional"
      pgw-TraceDepthExtension: "[18] TraceDepthExtension optional"
      eNB-TraceDepthExtension: "[19] TraceDepthExtension optional"
  TraceEventList:
    sequence:
      msc-s-List: "[0] MSC-S-EventList optional"
      mgw-List: "[1] MGW-EventList optional"
      sgsn-List: "[2] SGSN-EventList optional"
      ggsn-List: "[3] GGSN-EventList optional"
      bmsc-List: "[4] BMSC-EventList optional"
      mme-List: "[5] MME-EventList optional"
      sgw-List: "[6] SGW-EventList optional"
      pgw-List: "[7] PGW-EventList optional"
  TraceInterfaceList:
    sequence:
      msc-s-List: "[0] MSC-S-InterfaceList optional"
      mgw-List: "[1] MGW-InterfaceList optional"
      sgsn-List: "[2] SGSN-InterfaceList optional"
      ggsn-List: "[3] GGSN-InterfaceList optional"
      rnc-List: "[4] RNC-InterfaceList optional"
      bmsc-List: "[5] BMSC-InterfaceList optional"
      mme-List: "[6] MME-InterfaceList optional"
      sgw-List: "[7] SGW-InterfaceList optional"
      pgw-List: "[8] PGW-InterfaceList optional"
      eNB-List: "[9] ENB-InterfaceList optional"
  TraceNE-TypeList:
    type: bits
    bit_size: 6..16
    names: {msc-s: 0, mgw: 1, sgsn: 2, ggsn: 3, rnc: 4, bm-sc: 5, mme: 6, sgw: 7, pgw: 8, eNB: 9}
  TracePropagationList:
    sequence:
      traceReference: "[0] TraceReference optional"
      traceType: "[1] TraceType optional"
      traceReference2: "[2] TraceReference2 optional"
      traceRecordingSessionReference: "[3] TraceRecordingSessionReference optional"
      rnc-TraceDepth: "[4] TraceDepth optional"
      rnc-InterfaceList: "[5] RNC-InterfaceList optional"
      msc-s-TraceDepth: "[6] TraceDepth optional"
      msc-s-InterfaceList: "[7] MSC-S-InterfaceList optional"
      msc-s-EventList: "[8] MSC-S-EventList optional"
      mgw-TraceDepth: "[9] TraceDepth optional"
      mgw-InterfaceList: "[10] MGW-InterfaceList optional"
      mgw-EventList: "[11] MGW-EventList optional"
      rnc-TraceDepthExtension: "[12] TraceDepthExtension optional"
      msc-s-TraceDepthExtension: "[13] TraceDepthExtension optional"
      mgw-TraceDepthExtension: "[14] TraceDepthExtension optional"
  TraceRecordingSessionReference: octets size=2
  TraceReference: octets size=1..2
  TraceReference2: octets size=3
  TraceType: integer values=0..255
  TracingBufferFullParam: {sequence: {extensionContainer: ExtensionContainer optional}}
  TrackingAreaId-List: {sequence_of: TA-Id, size: 1..8}
  TransactionId: octets size=1..2
  TripletList: {sequence_of: AuthenticationTriplet, size: 1..5}
  TypeOfUpdate: {enumerated: {sgsn-change: 0, mme-change: 1}}
  UE-SRVCC-Capability: {enumerated: {ue-srvcc-not-supported: 0, ue-srvcc-supported: 1}}
  UE-UsageType: octets size=4
  UESBI-Iu: {sequence: {uesbi-IuA: "[0] UESBI-IuA optional", uesbi-IuB: "[1] UESBI-IuB optional"}}
  UESBI-IuA: bits bit_size=1..128
  UESBI-IuB: bits bit_size=1..128
  UMTS-SecurityContextData: {sequence: {ck: CK, ik: IK, ksi: KSI}}
  USSD-Arg:
    sequence:
      ussd-DataCodingScheme: USSD-DataCodingScheme
      ussd-String: USSD-String
      alertingPattern: AlertingPattern optional
      msisdn: "[0] ISDN-AddressString optional"
  USSD-DataCodingScheme: ussd_scheme size=1
  USSD-Res: {sequence: {ussd-DataCodingScheme: USSD-DataCodingScheme, ussd-String: USSD-String}}
  USSD-String: gsm7 size=1..160
  UU-Data:
    sequence:
      uuIndicator: "[0] UUIndicator optional"
      uui: "[1] UUI optional"
      uusCFInteraction: "[2] null optional"
      extensionContainer: "[3] ExtensionContainer optional"
  UUI: octets size=1..131
  UUIndicator: octets size=1
  UnauthorizedLCSClient-Diagnostic:
    enumerated: {noAdditionalInformation: 0, clientNotInMSPrivacyExceptionList: 1, callToClientNotSetup: 2,
      privacyOverrideNotApplicable: 3, disallowedByLocalRegulatoryRequirements: 4, unauthorizedPrivacyClass: 5,
      unauthorizedCallSessionUnrelatedExternalClient: 6, unauthorizedCallSessionRelatedExternalClient: 7}
  UnauthorizedLCSClient-Param:
    sequence:
      unauthorizedLCSClient-Diagnostic: "[0] UnauthorizedLCSClient-Diagnostic optional"
      extensionContainer: "[1] ExtensionContainer optional"
  UnauthorizedRequestingNetwork-Param: {sequence: {extensionContainer: ExtensionContainer optional}}
  UnavailabilityCause:
    enumerated: {bearerServiceNotProvisioned: 1, teleserviceNotProvisioned: 2, absentSubscriber: 3, busySubscriber: 4,
      callBarred: 5, cug-Reject: 6}
  UnexpectedDataParam:
    sequence: {extensionContainer: ExtensionContainer optional, unexpectedSubscriber: "[0] null optional"}
  UnidentifiedSubParam: {sequence: {extensionContainer: ExtensionContainer optional}}
  UnknownOrUnreachableLCSClient-Param: {sequence: {extensionContainer: ExtensionContainer optional}}
  UnknownSubscriberDiagnostic: {enumerated: {imsiUnknown: 0, gprs-eps-SubscriptionUnknown: 1, npdbMismatch: 2}}
  UnknownSubscriberParam:
    sequence:
      extensionContainer: ExtensionContainer optional
      unknownSubscriberDiagnostic: UnknownSubscriberDiagnostic optional
  UpdateGprsLocationArg:
    sequence:
      imsi: IMSI
      sgsn-Number: ISDN-AddressString
      sgsn-Address: GSN-Address
      extensionContainer: ExtensionContainer optional
      sgsn-Capability: "[0] SGSN-Capability optional"
      informPreviousNetworkEntity: "[1] null optional"
      ps-LCS-NotSupportedByUE: "[2] null optional"
      v-gmlc-Address: "[3] GSN-Address optional"
      add-info: "[4] ADD-Info optional"
      eps-info: "[5] EPS-Info optional"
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
      mmeNumberforMTSMS: "[16] ISDN-AddressString optional"
      smsRegisterRequest: "[17] SMSRegisterRequest optional"
      sms-Only: "[18] null optional"
      removalofMMERegistrationforSMS: "[22] null optional"
      sgsn-Name: "[19] DiameterIdentity optional"
      sgsn-Realm: "[20] DiameterIdentity optional"
      lgd-supportIndicator: "[21] null optional"
      adjacentPLMN-List: "[23] AdjacentPLMN-List optional"
  UpdateGprsLocationRes:
    sequence:
      hlr-Number: ISDN-AddressString
      extensionContainer: ExtensionContainer optional
      add-Capability: null optional
      sgsn-mmeSeparationSupported: "[0] null optional"
      mmeRegisteredforSMS: "[1] null optional"
  UpdateLocationArg:
    sequence:
      imsi: IMSI
      msc-Number: "[1] ISDN-AddressString"
      vlr-Number: ISDN-AddressString
      lmsi: "[10] LMSI optional"
      extensionContainer: ExtensionContainer optional
      vlr-Capability: "[6] VLR-Capability optional"
      informPreviousNetworkEntity: "[11] null optional"
      cs-LCS-NotSupportedByUE: "[12] null optional"
      v-gmlc-Address: "[2] GSN-Address optional"
      add-info: "[13] ADD-Info optional"
      pagingArea: "[14] PagingArea optional"
      skipSubscriberDataUpdate: "[15] null optional"
      restorationIndicator: "[16] null optional"
      eplmn-List: "[3] EPLMN-List optional"
      mme-DiameterAddress: "[4] NetworkNodeDiameterAddress optional"
  UpdateLocationRes:
    sequence:
      hlr-Number: ISDN-AddressString
      extensionContainer: ExtensionContainer optional
      add-Capability: null optional
      pagingArea-Capability: "[0] null optional"
  UpdateVcsgLocationArg:
    sequence:
      imsi: IMSI
      msisdn: "[2] ISDN-AddressString optional"
      vlr-Number: "[0] ISDN-AddressString optional"
      sgsn-Number: "[1] ISDN-AddressString optional"
      extensionContainer: ExtensionContainer optional
  UpdateVcsgLocationRes:
    sequence: {temporaryEmptySubscriptiondataIndicator: null optional, extensionContainer: ExtensionContainer optional}
  Used-RAT-Type: {enumerated: {utran: 0, geran: 1, gan: 2, i-hspa-evolution: 3, e-utran: 4, nb-iot: 5}}
  UserCSGInformation:
    sequence:
      csg-Id: "[0] CSG-Id"
      extensionContainer: "[1] ExtensionContainer optional"
      accessMode: "[2] octets size=1 optional"
      cmi: "[3] octets size=1 optional"
  UtranAdditionalPositioningData: octets size=1..8
  UtranBaroPressureMeas: integer values=30000..115000
  UtranCivicAddress: octets
  UtranGANSSpositioningData: octets size=1..9
  UtranPositioningDataInfo: octets size=3..11
  VBSDataList: {sequence_of: VoiceBroadcastData, size: 1..50}
  VGCSDataList: {sequence_of: VoiceGroupCallData, size: 1..50}
  VLR-Capability:
    sequence:
      supportedCamelPhases: "[0] SupportedCamelPhases optional"
      extensionContainer: ExtensionContainer optional
      solsaSupportIndicator: "[2] null optional"
      istSupportIndicator: "[1] IST-SupportIndicator optional"
      superChargerSupportedInServingNetworkEntity: "[3] SuperChargerInfo optional"
      longFTN-Supported: "[4] null optional"
      supportedLCS-CapabilitySets: "[5] SupportedLCS-CapabilitySets optional"
      offeredCamel4CSIs: "[6] OfferedCamel4CSIs optional"
      supportedRAT-TypesIndicator: "[7] SupportedRAT-Types optional"
      longGroupID-Supported: "[8] null optional"
      mtRoamingForwardingSupported: "[9] null optional"
      msisdn-lessOperation-Supported: "[10] null optional"
      reset-ids-Supported: "[11] null optional"
  VPLMN-CSG-SubscriptionDataList: {sequence_of: CSG-SubscriptionData, size: 1..50}
  VSTK: octets size=16
  VSTK-RAND: octets size=5
  VelocityEstimate: octets size=4..7
  Vertical-Accuracy: octets size=1
  VlrCamelSubscriptionInfo:
    sequence:
      o-CSI: "[0] O-CSI optional"
      extensionContainer: "[1] ExtensionContainer optional"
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
  VoiceBroadcastData:
    sequence:
      groupid: GroupId
      broadcastInitEntitlement: null optional
      extensionContainer: ExtensionContainer optional
      longGroupId: "[0] Long-GroupId optional"
  VoiceGroupCallData:
    sequence:
      groupId: GroupId
      extensionContainer: ExtensionContainer optional
      additionalSubscriptions: AdditionalSubscriptions optional
      additionalInfo: "[0] AdditionalInfo optional"
      longGroupId: "[1] Long-GroupId optional"
  WLAN-Offloadability:
    sequence:
      wlan-offloadability-EUTRAN: "[0] WLAN-Offloadability-Indication optional"
      wlan-offloadability-UTRAN: "[1] WLAN-Offloadability-Indication optional"
      extensionContainer: "[2] ExtensionContainer optional"
  WLAN-Offloadability-Indication: {enumerated: {notAllowed: 0, allowed: 1}}
  WrongPasswordAttemptsCounter: integer values=0..4
  XRES: octets size=4..16
  ZoneCode: octets size=2
  ZoneCodeList: {sequence_of: ZoneCode, size: 1..10}
