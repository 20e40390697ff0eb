# Written by tools/generate-dictionaries. Changes belong in the file that extends it.
format: 1
name: standard/map-v2
sizes: advice

contexts:
  networkLocUpContext-v2: 0.4.0.0.1.0.1.2
  networkLocUpContext-v1: 0.4.0.0.1.0.1.1
  locationCancellation-v2: 0.4.0.0.1.0.2.2
  locationCancellation-v1: 0.4.0.0.1.0.2.1
  roamingNumberEnquiryContext-v2: 0.4.0.0.1.0.3.2
  roamingNumberEnquiryContext-v1: 0.4.0.0.1.0.3.1
  locationInfoRetrievalContext-v2: 0.4.0.0.1.0.5.2
  locationInfoRetrievalContext-v1: 0.4.0.0.1.0.5.1
  resetContext-v2: 0.4.0.0.1.0.10.2
  resetContext-v1: 0.4.0.0.1.0.10.1
  handoverControlContext-v2: 0.4.0.0.1.0.11.2
  handoverControlContext-v1: 0.4.0.0.1.0.11.1
  equipmentMngtContext-v2: 0.4.0.0.1.0.13.2
  equipmentMngtContext-v1: 0.4.0.0.1.0.13.1
  infoRetrievalContext-v2: 0.4.0.0.1.0.14.2
  infoRetrievalContext-v1: 0.4.0.0.1.0.14.1
  interVlrInfoRetrievalContext-v2: 0.4.0.0.1.0.15.2
  subscriberDataMngtContext-v2: 0.4.0.0.1.0.16.2
  subscriberDataMngtContext-v1: 0.4.0.0.1.0.16.1
  tracingContext-v2: 0.4.0.0.1.0.17.2
  tracingContext-v1: 0.4.0.0.1.0.17.1
  networkFunctionalSsContext-v2: 0.4.0.0.1.0.18.2
  networkFunctionalSsContext-v1: 0.4.0.0.1.0.18.1
  networkUnstructuredSsContext-v2: 0.4.0.0.1.0.19.2
  shortMsgGatewayContext-v2: 0.4.0.0.1.0.20.2
  shortMsgGatewayContext-v1: 0.4.0.0.1.0.20.1
  shortMsgMO-RelayContext-v2: 0.4.0.0.1.0.21.2
  shortMsgRelayContext-v1: 0.4.0.0.1.0.21.1
  shortMsgAlertContext-v2: 0.4.0.0.1.0.23.2
  shortMsgAlertContext-v1: 0.4.0.0.1.0.23.1
  mwdMngtContext-v2: 0.4.0.0.1.0.24.2
  mwdMngtContext-v1: 0.4.0.0.1.0.24.1
  shortMsgMT-RelayContext-v2: 0.4.0.0.1.0.25.2
  imsiRetrievalContext-v2: 0.4.0.0.1.0.26.2
  msPurgingContext-v2: 0.4.0.0.1.0.27.2

operations:
  updateLocation: {code: 2, argument: UpdateLocationArg, result: UpdateLocationRes}
  cancelLocation: {code: 3, argument: CancelLocationArg}
  provideRoamingNumber: {code: 4, argument: ProvideRoamingNumberArg, result: ISDN-AddressString}
  insertSubscriberData: {code: 7, argument: InsertSubscriberDataArg, result: InsertSubscriberDataRes}
  deleteSubscriberData: {code: 8, argument: DeleteSubscriberDataArg, result: DeleteSubscriberDataRes}
  sendParameters: {code: 9, argument: SendParametersArg, result: SentParameterList}
  registerSS: {code: 10, argument: RegisterSS-Arg, result: SS-Info}
  eraseSS: {code: 11, argument: SS-ForBS-Code, result: SS-Info}
  activateSS: {code: 12, argument: SS-ForBS-Code, result: SS-Info}
  deactivateSS: {code: 13, argument: SS-ForBS-Code, result: SS-Info}
  interrogateSS: {code: 14, argument: SS-ForBS-Code, result: InterrogateSS-Res}
  registerPassword: {code: 17, argument: SS-Code, result: Password}
  getPassword: {code: 18, argument: GuidanceInfo, result: Password}
  processUnstructuredSS-Data: {code: 19, argument: SS-UserData, result: SS-UserData}
  sendRoutingInfo: {code: 22, argument: SendRoutingInfoArg, result: SendRoutingInfoRes}
  performHandover: {code: 28, argument: PerformHO-Arg, result: PerformHO-Res}
  sendEndSignal: {code: 29, argument: ExternalSignalInfo}
  performSubsequentHandover: {code: 30, argument: PerformSubsequentHO-Arg, result: ExternalSignalInfo}
  processAccessSignalling: {code: 33, argument: ExternalSignalInfo}
  forwardAccessSignalling: {code: 34, argument: ExternalSignalInfo}
  noteInternalHandover: {code: 35, argument: NoteInternalHO-Arg}
  reset: {code: 37, argument: ResetArg}
  forwardCheckSS-Indication: {code: 38}
  checkIMEI: {code: 43, argument: IMEI, result: EquipmentStatus}
  sendRoutingInfoForSM: {code: 45, argument: RoutingInfoForSM-Arg, result: RoutingInfoForSM-Res}
  forwardSM: {code: 46, argument: ForwardSM-Arg}
  reportSM-DeliveryStatus: {code: 47, argument: ReportSM-DeliveryStatusArg, result: ISDN-AddressString}
  noteSubscriberPresent: {code: 48, argument: IMSI}
  alertServiceCentreWithoutResult: {code: 49, argument: AlertServiceCentreArg}
  activateTraceMode: {code: 50, argument: ActivateTraceModeArg}
  deactivateTraceMode: {code: 51, argument: DeactivateTraceModeArg}
  traceSubscriberActivity: {code: 52, argument: TraceSubscriberActivityArg}
  beginSubscriberActivity: {code: 54, argument: BeginSubscriberActivityArg}
  sendIdentification: {code: 55, argument: TMSI, result: SendIdentificationRes}
  sendAuthenticationInfo: {code: 56, argument: SendAuthenticationInfoArg, result: SendAuthenticationInfoRes}
  restoreData: {code: 57, argument: RestoreDataArg, result: RestoreDataRes}
  sendIMSI: {code: 58, argument: ISDN-AddressString, result: IMSI}
  processUnstructuredSS-Request: {code: 59, argument: USSD-Arg, result: USSD-Res}
  unstructuredSS-Request: {code: 60, argument: USSD-Arg, result: USSD-Res}
  unstructuredSS-Notify: {code: 61, argument: USSD-Arg}
  informServiceCentre: {code: 63, argument: InformServiceCentreArg}
  alertServiceCentre: {code: 64, argument: AlertServiceCentreArg}
  readyForSM: {code: 66, argument: ReadyForSM-Arg}
  purgeMS: {code: 67, argument: PurgeMS-Arg}
  prepareHandover: {code: 68, argument: PrepareHO-Arg, result: PrepareHO-Res}
  prepareSubsequentHandover: {code: 69, argument: PrepareSubsequentHO-Arg, result: ExternalSignalInfo}

errors:
  unknownSubscriber: {code: 1}
  unknownBaseStation: {code: 2}
  unknownMSC: {code: 3}
  unidentifiedSubscriber: {code: 5}
  unknownEquipment: {code: 7}
  roamingNotAllowed: {code: 8, parameter: RoamingNotAllowedCause}
  illegalSubscriber: {code: 9}
  bearerServiceNotProvisioned: {code: 10}
  teleserviceNotProvisioned: {code: 11}
  illegalEquipment: {code: 12}
  callBarred: {code: 13, parameter: CallBarringCause}
  forwardingViolation: {code: 14}
  cug-Reject: {code: 15, parameter: CUG-RejectCause}
  illegalSS-Operation: {code: 16}
  ss-ErrorStatus: {code: 17, parameter: SS-Status}
  ss-NotAvailable: {code: 18}
  ss-SubscriptionViolation: {code: 19, parameter: SS-SubscriptionOption}
  ss-Incompatibility: {code: 20, parameter: SS-IncompatibilityCause}
  facilityNotSupported: {code: 21}
  invalidTargetBaseStation: {code: 23}
  noRadioResourceAvailable: {code: 24}
  noHandoverNumberAvailable: {code: 25}
  subsequentHandoverFailure: {code: 26}
  absentSubscriber: {code: 27, parameter: Mwd-Set}
  subscriberBusyForMT-SMS: {code: 31}
  sm-DeliveryFailure: {code: 32, parameter: SM-DeliveryFailureCause}
  messageWaitingListFull: {code: 33}
  systemFailure: {code: 34, parameter: NetworkResource}
  dataMissing: {code: 35}
  unexpectedDataValue: {code: 36}
  pw-RegistrationFailure: {code: 37, parameter: PW-RegistrationFailureCause}
  negativePW-Check: {code: 38}
  noRoamingNumberAvailable: {code: 39}
  tracingBufferFull: {code: 40}
  numberOfPW-AttemptsViolation: {code: 43}
  numberChanged: {code: 44}
  unknownAlphabet: {code: 71}
  ussd-Busy: {code: 72}

types:
  ActivateTraceModeArg:
    sequence:
      imsi: "[0] IMSI optional"
      traceReference: "[1] TraceReference"
      traceType: "[2] TraceType"
      omc-Id: "[3] AddressString optional"
  AddressString: address size=1..20
  AlertReason: {enumerated: {ms-Present: 0, memoryAvailable: 1}}
  AlertServiceCentreArg: {sequence: {msisdn: ISDN-AddressString, serviceCentreAddress: AddressString}}
  AuthenticationSet: {sequence: {rand: RAND, sres: SRES, kc: Kc}}
  AuthenticationSetList: {sequence_of: AuthenticationSet, size: 1..5}
  BasicServiceCode: {choice: {bearerService: "[2] BearerServiceCode", teleservice: "[3] TeleserviceCode"}}
  BasicServiceGroupList: {sequence_of: BasicServiceCode, size: 1..13}
  BasicServiceList: {sequence_of: BasicServiceCode, size: 1..70}
  BearerServiceCode: bearer_service size=1
  BearerServiceList: {sequence_of: BearerServiceCode, size: 1..50}
  BeginSubscriberActivityArg: {sequence: {imsi: IMSI, originatingEntityNumber: ISDN-AddressString}}
  CUG-CheckInfo: {sequence: {cug-Interlock: CUG-Interlock, cug-OutgoingAccess: null optional}}
  CUG-Feature:
    sequence:
      basicService: BasicServiceCode optional
      preferentialCUG-Indicator: CUG-Index optional
      interCUG-Restrictions: InterCUG-Restrictions
  CUG-FeatureList: {sequence_of: CUG-Feature, size: 1..13}
  CUG-Index: integer values=0..32767
  CUG-Info: {sequence: {cug-SubscriptionList: CUG-SubscriptionList, cug-FeatureList: CUG-FeatureList optional}}
  CUG-Interlock: octets size=4
  CUG-RejectCause:
    enumerated: {incomingCallsBarredWithinCUG: 0, subscriberNotMemberOfCUG: 1,
      requestedBasicServiceViolatesCUG-Constraints: 5, calledPartySS-InteractionViolation: 7}
  CUG-Subscription:
    sequence:
      cug-Index: CUG-Index
      cug-Interlock: CUG-Interlock
      intraCUG-Options: IntraCUG-Options
      basicServiceGroupList: BasicServiceGroupList optional
  CUG-SubscriptionList: {sequence_of: CUG-Subscription, size: 1..10}
  CallBarringCause: {enumerated: {barringServiceActive: 0, operatorBarring: 1}}
  CallBarringFeature: {sequence: {basicService: BasicServiceCode optional, ss-Status: "[4] SS-Status optional"}}
  CallBarringFeatureList: {sequence_of: CallBarringFeature, size: 1..13}
  CallBarringInfo: {sequence: {ss-Code: SS-Code optional, callBarringFeatureList: CallBarringFeatureList}}
  CallReference: octets size=1..3
  CancelLocationArg: {choice: {imsi: IMSI, imsi-WithLMSI: IMSI-WithLMSI}}
  Category: category size=1
  ChannelType: octets size=1..10
  ClassmarkInfo: octets size=1..2
  Cli-RestrictionInfo: {sequence: {ss-Status: SS-Status, cliRestrictionOption: CliRestrictionOption optional}}
  CliRestrictionOption: {enumerated: {permanent: 0, temporaryDefaultRestricted: 1, temporaryDefaultAllowed: 2}}
  DeactivateTraceModeArg: {sequence: {imsi: "[0] IMSI optional", traceReference: "[1] TraceReference"}}
  DeleteSubscriberDataArg:
    sequence:
      imsi: "[0] IMSI"
      basicServiceList: "[1] BasicServiceList optional"
      ss-List: "[2] SS-List optional"
      roamingRestrictionDueToUnsupportedFeature: "[4] null optional"
      regionalSubscriptionIdentifier: "[5] ZoneCode optional"
  DeleteSubscriberDataRes: {sequence: {regionalSubscriptionResponse: "[0] RegionalSubscriptionResponse optional"}}
  EquipmentStatus: {enumerated: {whiteListed: 0, blackListed: 1, greyListed: 2}}
  ExtensibleUpdateLocationRes: {sequence: {hlr-Number: ISDN-AddressString}}
  ExternalSignalInfo: {sequence: {protocolId: ProtocolId, signalInfo: SignalInfo}}
  ForwardSM-Arg:
    sequence: {sm-RP-DA: SM-RP-DA, sm-RP-OA: SM-RP-OA, sm-RP-UI: sms size=1..200, moreMessagesToSend: null optional}
  ForwardingData:
    sequence:
      forwardedToNumber: "[5] ISDN-AddressString optional"
      forwardedToSubaddress: "[4] ISDN-SubaddressString optional"
      forwardingOptions: "[6] ForwardingOptions optional"
  ForwardingFeature:
    sequence:
      basicService: BasicServiceCode optional
      ss-Status: "[4] SS-Status optional"
      forwardedToNumber: "[5] ISDN-AddressString optional"
      forwardedToSubaddress: "[8] ISDN-SubaddressString optional"
      forwardingOptions: "[6] ForwardingOptions optional"
      noReplyConditionTime: "[7] NoReplyConditionTime optional"
  ForwardingFeatureList: {sequence_of: ForwardingFeature, size: 1..13}
  ForwardingInfo: {sequence: {ss-Code: SS-Code optional, forwardingFeatureList: ForwardingFeatureList}}
  ForwardingOptions: forwarding_options size=1
  GlobalCellId: cell size=5..7
  GuidanceInfo:
    enumerated: {enterPW: 0, enterNewPW: 1, enterNewPW-Again: 2, badPW-TryAgain: 3, badPW-FormatTryAgain: 4}
  HLR-Id: IMSI
  HLR-List: {sequence_of: HLR-Id, size: 1..50}
  HandoverPriority: octets size=1
  HandoverType: {enumerated: {interBSS: 0, intraBSS: 1}}
  IMEI: tbcd size=8
  IMSI: tbcd size=3..8
  IMSI-WithLMSI: {sequence: {imsi: IMSI, lmsi: LMSI}}
  ISDN-AddressString: address size=1..9
  ISDN-SubaddressString: octets size=1..21
  InformServiceCentreArg: {sequence: {storedMSISDN: ISDN-AddressString optional, mw-Status: MW-Status optional}}
  InsertSubscriberDataArg:
    sequence:
      imsi: "[0] IMSI optional"
      msisdn: "[1] ISDN-AddressString optional"
      category: "[2] Category optional"
      subscriberStatus: "[3] SubscriberStatus optional"
      bearerServiceList: "[4] BearerServiceList optional"
      teleserviceList: "[6] TeleserviceList optional"
      provisionedSS: "[7] SS-InfoList optional"
      odb-Data: "[8] ODB-Data optional"
      roamingRestrictionDueToUnsupportedFeature: "[9] null optional"
      regionalSubscriptionData: "[10] ZoneCodeList optional"
  InsertSubscriberDataRes:
    sequence:
      teleserviceList: "[1] TeleserviceList optional"
      bearerServiceList: "[2] BearerServiceList optional"
      ss-List: "[3] SS-List optional"
      odb-GeneralData: "[4] ODB-GeneralData optional"
      regionalSubscriptionResponse: "[5] RegionalSubscriptionResponse optional"
  InterCUG-Restrictions: octets size=1
  InterrogateSS-Res:
    choice:
      ss-Status: "[0] SS-Status"
      forwardedToNumber: "[1] ISDN-AddressString"
      basicServiceGroupList: "[2] BasicServiceGroupList"
      forwardingFeatureList: "[3] ForwardingFeatureList"
      cli-RestrictionInfo: "[4] Cli-RestrictionInfo"
  IntraCUG-Options: {enumerated: {noCUG-Restrictions: 0, cugIC-CallBarred: 1, cugOG-CallBarred: 2}}
  Kc: octets size=8
  Ki: octets size=16
  LMSI: octets size=4
  LocationInfo: {choice: {roamingNumber: "[0] ISDN-AddressString", msc-Number: "[1] ISDN-AddressString"}}
  LocationInfoWithLMSI: {sequence: {locationInfo: LocationInfo, lmsi: LMSI optional}}
  MW-Status: {type: bits, bit_size: 6, names: {sc-AddressNotIncluded: 0, mnrf-Set: 1, mcef-Set: 2}}
  Mwd-Set: boolean
  NetworkResource: {enumerated: {plmn: 0, hlr: 1, vlr: 2, pvlr: 3, controllingMSC: 4, vmsc: 5, eir: 6, rss: 7}}
  NoReplyConditionTime: integer values=5..30
  NoteInternalHO-Arg:
    sequence:
      handoverType: HandoverType
      targetCellId: "[1] GlobalCellId optional"
      channelId: "[2] ExternalSignalInfo optional"
  NumberOfForwarding: integer values=1..5
  NumericString: {tag: UNIVERSAL 18, type: text}
  ODB-Data: {sequence: {odb-GeneralData: ODB-GeneralData, odb-HPLMN-Data: ODB-HPLMN-Data optional}}
  ODB-GeneralData:
    type: bits
    bit_size: 6
    names: {allOG-CallsBarred: 0, internationalOGCallsBarred: 1, internationalOGCallsNotToHPLMN-CountryBarred: 2,
      premiumRateInformationOGCallsBarred: 3, premiumRateEntertainementOGCallsBarred: 4, ss-AccessBarred: 5}
  ODB-HPLMN-Data:
    type: bits
    bit_size: 4
    names: {plmn-SpecificBarringType1: 0, plmn-SpecificBarringType2: 1, plmn-SpecificBarringType3: 2,
      plmn-SpecificBarringType4: 3}
  OverrideCategory: {enumerated: {overrideEnabled: 0, overrideDisabled: 1}}
  PW-RegistrationFailureCause: {enumerated: {undetermined: 0, invalidFormat: 1, newPasswordsMismatch: 2}}
  Password: NumericString size=4
  PerformHO-Arg:
    sequence:
      targetCellId: GlobalCellId
      servingCellId: GlobalCellId
      channelType: ChannelType
      classmarkInfo: ClassmarkInfo
      handoverPriority: "[11] HandoverPriority optional"
      kc: "[12] Kc optional"
  PerformHO-Res: {sequence: {handoverNumber: ISDN-AddressString, accessSignalInfo: ExternalSignalInfo}}
  PerformSubsequentHO-Arg:
    sequence:
      targetCellId: GlobalCellId
      servingCellId: GlobalCellId
      targetMSC-Number: ISDN-AddressString
      classmarkInfo: "[10] ClassmarkInfo optional"
  PrepareHO-Arg:
    sequence:
      targetCellId: GlobalCellId optional
      ho-NumberNotRequired: null optional
      bss-APDU: ExternalSignalInfo optional
  PrepareHO-Res: {sequence: {handoverNumber: ISDN-AddressString optional, bss-APDU: ExternalSignalInfo optional}}
  PrepareSubsequentHO-Arg:
    sequence: {targetCellId: GlobalCellId, targetMSC-Number: ISDN-AddressString, bss-APDU: ExternalSignalInfo}
  ProtocolId: {enumerated: {gsm-0408: 1, gsm-0806: 2, gsm-BSSMAP: 3, ets-300102-1: 4}}
  ProvideRoamingNumberArg:
    sequence:
      imsi: "[0] IMSI"
      msc-Number: "[1] ISDN-AddressString optional"
      msisdn: "[2] ISDN-AddressString optional"
      previousRoamingNumber: "[3] ISDN-AddressString optional"
      lmsi: "[4] LMSI optional"
      gsm-BearerCapability: "[5] ExternalSignalInfo optional"
      networkSignalInfo: "[6] ExternalSignalInfo optional"
  PurgeMS-Arg: {sequence: {imsi: IMSI, vlr-Number: ISDN-AddressString}}
  RAND: octets size=16
  ReadyForSM-Arg: {sequence: {imsi: "[0] IMSI", alertReason: AlertReason}}
  RegionalSubscriptionResponse:
    enumerated: {msc-AreaRestricted: 0, tooManyZoneCodes: 1, zoneCodesConflict: 2, regionalSubscNotSupported: 3}
  RegisterSS-Arg:
    sequence:
      ss-Code: SS-Code
      basicService: BasicServiceCode optional
      forwardedToNumber: "[4] AddressString optional"
      forwardedToSubaddress: "[6] ISDN-SubaddressString optional"
      noReplyConditionTime: "[5] NoReplyConditionTime optional"
  ReportSM-DeliveryStatusArg:
    sequence:
      msisdn: ISDN-AddressString
      serviceCentreAddress: AddressString
      sm-DeliveryOutcome: SM-DeliveryOutcome optional
  RequestParameter: {enumerated: {requestIMSI: 0, requestAuthenticationSet: 1, requestSubscriberData: 2, requestKi: 4}}
  RequestParameterList: {sequence_of: RequestParameter, size: 1..2}
  ResetArg:
    sequence: {networkResource: NetworkResource optional, hlr-Number: ISDN-AddressString, hlr-List: HLR-List optional}
  RestoreDataArg: {sequence: {imsi: IMSI, lmsi: LMSI optional}}
  RestoreDataRes: {sequence: {hlr-Number: ISDN-AddressString, msNotReachable: null optional}}
  RoamingNotAllowedCause: {enumerated: {plmnRoamingNotAllowed: 0, operatorDeterminedBarring: 3}}
  RoutingInfo: {choice: {roamingNumber: ISDN-AddressString, forwardingData: ForwardingData}}
  RoutingInfoForSM-Arg:
    sequence:
      msisdn: "[0] ISDN-AddressString"
      sm-RP-PRI: "[1] boolean"
      serviceCentreAddress: "[2] AddressString"
      teleservice: "[5] TeleserviceCode optional"
  RoutingInfoForSM-Res:
    sequence: {imsi: IMSI, locationInfoWithLMSI: "[0] LocationInfoWithLMSI", mwd-Set: "[2] boolean optional"}
  SM-DeliveryFailureCause:
    choice:
      sm-DeliveryFailureCauseWithDiagnostic: SM-DeliveryFailureCauseWithDiagnostic
      sm-EnumeratedDeliveryFailureCause: SM-EnumeratedDeliveryFailureCause
  SM-DeliveryFailureCauseWithDiagnostic:
    sequence:
      sm-EnumeratedDeliveryFailureCause: SM-EnumeratedDeliveryFailureCause
      diagnosticInfo: SignalInfo optional
  SM-DeliveryOutcome: {enumerated: {memoryCapacityExceeded: 0, absentSubscriber: 1, successfulTransfer: 2}}
  SM-EnumeratedDeliveryFailureCause:
    enumerated: {memoryCapacityExceeded: 0, equipmentProtocolError: 1, equipmentNotSM-Equipped: 2,
      unknownServiceCentre: 3, sc-Congestion: 4, invalidSME-Address: 5, subscriberNotSC-Subscriber: 6}
  SM-RP-DA:
    choice:
      imsi: "[0] IMSI"
      lmsi: "[1] LMSI"
      roamingNumber: "[3] ISDN-AddressString"
      serviceCentreAddressDA: "[4] AddressString"
      noSM-RP-DA: "[5] null"
  SM-RP-OA:
    choice: {msisdn: "[2] ISDN-AddressString", serviceCentreAddressOA: "[4] AddressString", noSM-RP-OA: "[5] null"}
  SRES: octets size=4
  SS-Code: ss_code size=1
  SS-Data:
    sequence:
      ss-Code: SS-Code optional
      ss-Status: "[4] SS-Status optional"
      ss-SubscriptionOption: SS-SubscriptionOption optional
      basicServiceGroupList: BasicServiceGroupList optional
  SS-ForBS-Code: {sequence: {ss-Code: SS-Code, basicService: BasicServiceCode optional}}
  SS-IncompatibilityCause:
    sequence:
      ss-Code: "[1] SS-Code optional"
      basicService: BasicServiceCode optional
      ss-Status: "[4] SS-Status optional"
  SS-Info:
    choice:
      forwardingInfo: "[0] ForwardingInfo"
      callBarringInfo: "[1] CallBarringInfo"
      cug-Info: "[2] CUG-Info"
      ss-Data: "[3] SS-Data"
  SS-InfoList: {sequence_of: SS-Info, size: 1..30}
  SS-List: {sequence_of: SS-Code, size: 1..30}
  SS-Status: ss_status size=1
  SS-SubscriptionOption:
    choice: {cliRestrictionOption: "[2] CliRestrictionOption", overrideCategory: "[1] OverrideCategory"}
  SS-UserData: text size=1..200
  SendAuthenticationInfoArg: IMSI
  SendAuthenticationInfoRes: AuthenticationSetList
  SendIdentificationRes: {sequence: {imsi: IMSI, authenticationSetList: AuthenticationSetList optional}}
  SendParametersArg: {sequence: {subscriberId: SubscriberId, requestParameterList: RequestParameterList}}
  SendRoutingInfoArg:
    sequence:
      msisdn: "[0] ISDN-AddressString"
      cug-CheckInfo: "[1] CUG-CheckInfo optional"
      numberOfForwarding: "[2] NumberOfForwarding optional"
      networkSignalInfo: "[10] ExternalSignalInfo optional"
  SendRoutingInfoRes: {sequence: {imsi: IMSI, routingInfo: RoutingInfo, cug-CheckInfo: CUG-CheckInfo optional}}
  SentParameter:
    choice:
      imsi: "[0] IMSI"
      authenticationSet: "[1] AuthenticationSet"
      subscriberData: "[2] SubscriberData"
      ki: "[4] Ki"
  SentParameterList: {sequence_of: SentParameter, size: 1..6}
  SignalInfo: octets size=1..200
  SubscriberData:
    sequence:
      msisdn: "[1] ISDN-AddressString optional"
      category: "[2] Category optional"
      subscriberStatus: "[3] SubscriberStatus optional"
      bearerServiceList: "[4] BearerServiceList optional"
      teleserviceList: "[6] TeleserviceList optional"
      provisionedSS: "[7] SS-InfoList optional"
      odb-Data: "[8] ODB-Data optional"
      roamingRestrictionDueToUnsupportedFeature: "[9] null optional"
      regionalSubscriptionData: "[10] ZoneCodeList optional"
  SubscriberId: {choice: {imsi: "[0] IMSI", tmsi: "[1] TMSI"}}
  SubscriberStatus: {enumerated: {serviceGranted: 0, operatorDeterminedBarring: 1}}
  TMSI: octets size=1..4
  TeleserviceCode: teleservice size=1
  TeleserviceList: {sequence_of: TeleserviceCode, size: 1..20}
  TraceReference: octets size=1..2
  TraceSubscriberActivityArg:
    sequence:
      imsi: "[0] IMSI optional"
      traceReference: "[1] TraceReference"
      traceType: "[2] TraceType"
      omc-Id: "[3] AddressString optional"
      callReference: "[4] CallReference optional"
  TraceType: integer values=0..255
  USSD-Arg: {sequence: {ussd-DataCodingScheme: USSD-DataCodingScheme, ussd-String: USSD-String}}
  USSD-DataCodingScheme: ussd_scheme size=1
  USSD-Res: {sequence: {ussd-DataCodingScheme: USSD-DataCodingScheme, ussd-String: USSD-String}}
  USSD-String: gsm7 size=1..160
  UpdateLocationArg:
    sequence: {imsi: IMSI, locationInfo: LocationInfo, vlr-Number: ISDN-AddressString, lmsi: "[10] LMSI optional"}
  UpdateLocationRes:
    choice: {hlr-Number: ISDN-AddressString, extensibleUpdateLocationRes: ExtensibleUpdateLocationRes}
  ZoneCode: octets size=2
  ZoneCodeList: {sequence_of: ZoneCode, size: 1..10}
