# Written by tools/generate-dictionaries. Changes belong in the file that extends it.
format: 1
name: standard/ansi41
sizes: advice
tcap: ansi

types:
  ACGDirective: {parameters: [ControlType*, DestinationAddress, GapDuration, GapInterval]}
  ACGEncountered: {tag: 340, type: octets}
  AKeyProtocolVersion: {tag: 181, type: octets}
  AccessDeniedReason:
    tag: 20
    type: unsigned
    names: {not-used: 0, unassigned-directory-number: 1, inactive: 2, busy: 3, termination-denied: 4,
      no-page-response: 5, unavailable: 6, service-Rejected-by-MS: 7, services-Rejected-by-the-System: 8,
      service-Type-Mismatch: 9, service-Denied: 10, position-Determination-Not-Supported: 12}
  ActionCode: {tag: 128, type: octets}
  AddService:
    parameters: [CDMAConnectionReferenceList, CDMAServiceOptionList, Digits, InterMSCCircuitID, IMSI,
      MobileIdentificationNumber]
  AddServiceRes: {parameters: [CDMAConnectionReferenceList, CDMAServiceOptionList, QoSPriority, ReasonList]}
  AlertCode: {tag: 75, type: alert_code}
  AlertResult: {tag: 129, type: octets}
  AllOrNone:
    tag: 247
    type: unsigned
    names: {notUsed: 0, allChangesMustSucceedOrNoneShouldBeApplied: 1, treatEachChangeIndependently: 2}
  AnalogRedirectInfo: {tag: 224, type: octets}
  AnalogRedirectRecord: {tag: 225, parameters: [AnalogRedirectInfo*, MSCID*]}
  AnalyzedInformation:
    parameters: [BillingID*, Digits*, MSCID*, TransactionCapability*, TriggerType*, WINCapability*, ACGEncountered,
      CallingPartyName, CallingPartyNumberDigits1, CallingPartyNumberDigits2, CallingPartySubaddress, CarrierDigits,
      ConferenceCallingIndicator, DestinationDigits, DMH_BillingIndicator, DMH_ChargeInformation,
      DMH_RedirectionIndicator, ElectronicSerialNumber, FeatureIndicator, LocationAreaID, MobileDirectoryNumber,
      MSCIdentificationNumber, MSID, OneTimeFeatureIndicator, PreferredLanguageIndicator, RedirectingNumberDigits,
      RedirectingPartyName, RedirectingSubaddress, RoutingDigits, ServingCellID, SystemMyTypeCode,
      TerminationAccessType, TimeDateOffset, TimeOfDay]
  AnalyzedInformationRes:
    parameters: [AccessDeniedReason, ActionCode, AnnouncementList, CarrierDigits, ConferenceCallingIndicator, Digits,
      DisplayText, DMH_AccountCodeDigits, DMH_AlternateBillingDigits, DMH_BillingDigits, DMH_RedirectionIndicator,
      DMH_ServiceID, NoAnswerTime, OneTimeFeatureIndicator, RedirectingNumberDigits, ResumePIC, RoutingDigits,
      TerminationList, TerminationTriggers, TriggerAddressList]
  AnnouncementCode: {tag: 76, type: announcement}
  AnnouncementList: {tag: 130, parameters: [AnnouncementCode*, {AnnouncementCode_2: AnnouncementCode}]}
  AuthenticationAlgorithmVersion: {tag: 77, type: octets}
  AuthenticationCapability: {tag: 78, type: octets}
  AuthenticationData: {tag: 161, type: octets}
  AuthenticationDirective:
    parameters: [ElectronicSerialNumber*, MSID, AuthenticationAlgorithmVersion, AuthenticationResponseReauthentication,
      AuthenticationResponseUniqueChallenge, CallHistoryCount, CDMAPrivateLongCodeMask, CarrierDigits, CaveKey,
      DenyAccess, DestinationDigits, LocationAreaID, RandomVariableReauthentication, MEID, MobileStationMIN, MSCID,
      RandomVariableSSD, RandomVariableUniqueChallenge, RoutingDigits, SenderIdentificationNumber, SharedSecretData,
      SignalingMessageEncryptionKey, SSDNotShared, UpdateCount]
  AuthenticationDirectiveForward:
    parameters: [InterMSCCircuitID*, MobileIdentificationNumber*, AuthenticationResponseUniqueChallenge,
      RandomVariableUniqueChallenge, UpdateCount]
  AuthenticationDirectiveForwardRes: {parameters: [CountUpdateReport, UniqueChallengeReport]}
  AuthenticationDirectiveRes: {parameters: [CallHistoryCount]}
  AuthenticationFailureReport:
    parameters: [ElectronicSerialNumber*, MSID, ReportType*, SystemAccessType*, SystemCapabilities*, CallHistoryCount,
      CallHistoryCountExpected, MSCID, {ReportType_2: ReportType}, SenderIdentificationNumber, TerminalType, MEID]
  AuthenticationFailureReportRes:
    parameters: [AuthenticationAlgorithmVersion, AuthenticationResponseUniqueChallenge, CallHistoryCount, CarrierDigits,
      DenyAccess, DestinationDigits, RandomVariableSSD, RandomVariableUniqueChallenge, SharedSecretData, RoutingDigits,
      SSDNotShared, TerminalType, UpdateCount]
  AuthenticationRequest:
    parameters: [ElectronicSerialNumber*, MSID, MSCID*, SystemAccessType*, SystemCapabilities*, AuthenticationData,
      AuthenticationResponse*, CallHistoryCount, CDMANetworkIdentification, ConfidentialityModes, ControlChannelMode,
      Digits, PC_SSN, RandomVariable, ServiceRedirectionCause, SenderIdentificationNumber, SuspiciousAccess,
      TerminalType, TransactionCapability, MEID]
  AuthenticationRequestRes:
    parameters: [AnalogRedirectRecord, AuthenticationAlgorithmVersion, AuthenticationResponseUniqueChallenge,
      CallHistoryCount, CarrierDigits, CDMAPrivateLongCodeMask, CDMARedirectRecord, DataKey, DenyAccess,
      MobileIdentificationNumber, RoamingIndication, ServiceRedirectionInfo, DestinationDigits, RandomVariableSSD,
      RandomVariableUniqueChallenge, RoutingDigits, SharedSecretData, SignalingMessageEncryptionKey, SSDNotShared,
      UpdateCount, VoicePrivacyMask]
  AuthenticationResponse: {tag: 35, type: octets}
  AuthenticationResponseBaseStation: {tag: 36, type: octets}
  AuthenticationResponseReauthentication: {tag: 182, type: octets}
  AuthenticationResponseUniqueChallenge: {tag: 37, type: octets}
  AuthenticationStatusReport:
    parameters: [ElectronicSerialNumber*, MSID, SystemCapabilities*, CountUpdateReport, MEID, MSCID,
      ReauthenticationReport, SenderIdentificationNumber, ServiceIndicator, SignalingMessageEncryptionReport,
      SSDUpdateReport, UniqueChallengeReport, VoicePrivacyReport]
  AuthenticationStatusReportRes:
    parameters: [AuthenticationAlgorithmVersion, AuthenticationResponseUniqueChallenge, CallHistoryCount, CarrierDigits,
      DenyAccess, DestinationDigits, RandomVariableSSD, RandomVariableUniqueChallenge, RoutingDigits, SharedSecretData,
      SSDNotShared, UpdateCount]
  AuthorizationDenied:
    tag: 13
    type: unsigned
    names: {not-used: 0, delinquent-account: 1, invalid-serial-number: 2, stolen-unit: 3, duplicate-unit: 4,
      unassigned-directory-number: 5, unspecified: 6, multiple-access: 7, not-Authorized-for-the-MSC: 8,
      missing-authentication-parameters: 9, terminalType-mismatch: 10, requested-Service-Code-Not-Supported: 11}
  AuthorizationPeriod: {tag: 14, type: period}
  AvailabilityType: {tag: 90, type: octets}
  BSMCStatus: {tag: 198, type: octets}
  BaseStationChallenge:
    parameters: [ElectronicSerialNumber*, MSID, RandomVariableBaseStation*, SenderIdentificationNumber,
      ServiceIndicator, MEID]
  BaseStationChallengeRes: {parameters: [AuthenticationResponseBaseStation*]}
  BaseStationManufacturerCode: {tag: 197, type: octets}
  BaseStationPartialKey: {tag: 183, type: octets}
  BillingID: {tag: 1, type: billing_id}
  Blocking: {parameters: [InterMSCCircuitID*]}
  BorderCellAccess: {tag: 58, type: unsigned, names: {not-used: 0, border-Cell-Access: 1}}
  BulkDeregistration: {parameters: [SenderIdentificationNumber]}
  BulkDisconnection:
    parameters: [MSCID*, TimeDateOffset, TimeOfDay, MSCIdentificationNumber, SenderIdentificationNumber]
  CDMA2000HandoffInvokeIOSData: {tag: 356, type: octets}
  CDMA2000HandoffResponseIOSData: {tag: 357, type: octets}
  CDMA2000MobileSupportedCapabilities: {tag: 321, type: octets}
  CDMABandClass: {tag: 170, type: octets}
  CDMABandClassInformation: {tag: 171, parameters: [CDMABandClass*, CDMAMobileProtocolRevision, CDMAStationClassMark2]}
  CDMABandClassList: {tag: 172, sequence_of: CDMABandClassInformation}
  CDMACallMode: {tag: 62, type: octets}
  CDMAChannelData: {tag: 63, type: octets}
  CDMAChannelNumber: {tag: 226, type: octets}
  CDMAChannelNumberList: {tag: 227, sequence_of: CDMAChannelNumberList_item}
  CDMAChannelNumberList_item:
    tag: UNIVERSAL 16
    parameters: [CDMAChannelNumber*, {CDMAChannelNumber_2: CDMAChannelNumber*}]
  CDMACodeChannel: {tag: 68, type: octets}
  CDMACodeChannelInformation:
    tag: 131
    parameters: [TargetCellID*, CDMACodeChannel*, CDMAPilotPN, CDMAPowerCombinedIndicator]
  CDMACodeChannelList: {tag: 132, sequence_of: CDMACodeChannelInformation}
  CDMAConnectionReference: {tag: 208, type: octets}
  CDMAConnectionReferenceInformation:
    tag: 211
    parameters: [CDMAConnectionReference*, CDMAServiceOption*, CDMAState, DataPrivacyParameters,
      CDMAServiceOptionConnectionIdentifier]
  CDMAConnectionReferenceList: {tag: 212, sequence_of: CDMAConnectionReferenceList_item}
  CDMAConnectionReferenceList_item:
    tag: UNIVERSAL 16
    parameters: [CDMAConnectionReferenceInformation*,
      {CDMAConnectionReferenceInformation_2: CDMAConnectionReferenceInformation}]
  CDMAMSMeasuredChannelIdentity: {tag: 351, type: octets}
  CDMAMobileCapabilities: {tag: 330, type: octets}
  CDMAMobileProtocolRevision: {tag: 66, type: octets}
  CDMANetworkIdentification: {tag: 232, type: octets}
  CDMAPSMMCount: {tag: 345, type: octets}
  CDMAPSMMList: {tag: 346, set_of: CDMAPSMMList_item}
  CDMAPSMMList_item:
    tag: UNIVERSAL 17
    parameters: [CDMAServingOneWayDelay2*, CDMATargetMAHOList*, {CDMATargetMAHOList_2: CDMATargetMAHOList}]
  CDMAPilotPN: {tag: 173, type: octets}
  CDMAPilotStrength: {tag: 65, type: octets}
  CDMAPowerCombinedIndicator: {tag: 228, type: octets}
  CDMAPrivateLongCodeMask: {tag: 67, type: octets}
  CDMARedirectRecord:
    tag: 229
    parameters: [CDMABandClass*, CDMAChannelNumberList*, MSCID*, CDMANetworkIdentification*]
  CDMASearchParameters: {tag: 230, type: octets}
  CDMASearchWindow: {tag: 69, type: octets}
  CDMAServiceConfigurationRecord: {tag: 174, type: octets}
  CDMAServiceOption: {tag: 175, type: octets}
  CDMAServiceOptionConnectionIdentifier: {tag: 361, type: octets}
  CDMAServiceOptionList: {tag: 176, sequence_of: CDMAServiceOption}
  CDMAServingOneWayDelay: {tag: 60, type: octets}
  CDMAServingOneWayDelay2: {tag: 347, type: octets}
  CDMASignalQuality: {tag: 64, type: octets}
  CDMASlotCycleIndex: {tag: 166, type: octets}
  CDMAState: {tag: 213, type: octets}
  CDMAStationClassMark: {tag: 59, type: octets}
  CDMAStationClassMark2: {tag: 177, type: octets}
  CDMATargetMAHOInformation: {tag: 135, parameters: [TargetCellID*, CDMAPilotStrength*, CDMATargetOneWayDelay*]}
  CDMATargetMAHOList: {tag: 136, sequence_of: CDMATargetMAHOInformation}
  CDMATargetMeasurementInformation: {tag: 133, parameters: [TargetCellID*, CDMASignalQuality*, CDMATargetOneWayDelay]}
  CDMATargetMeasurementList: {tag: 134, sequence_of: CDMATargetMeasurementInformation}
  CDMATargetOneWayDelay: {tag: 61, type: octets}
  CallControlDirective:
    parameters: [BillingID*, MSCID*, MSID, ActionCode, AnnouncementList, DisplayText, DMH_AccountCodeDigits,
      DMH_AlternateBillingDigits, DMH_BillingDigits, DMH_ChargeInformation, DMH_RedirectionIndicator,
      ElectronicSerialNumber, MobileDirectoryNumber, PreferredLanguageIndicator, TerminationList, TriggerAddressList]
  CallControlDirectiveRes: {parameters: [CallStatus]}
  CallHistoryCount: {tag: 38, type: integer, values: [0..63]}
  CallHistoryCountExpected: {tag: 79, type: integer, values: [0..63]}
  CallRecoveryID: {tag: 303, parameters: [BillingID*, TimeDateOffset*, TimeOfDay*]}
  CallRecoveryIDList: {tag: 304, set_of: CallRecoveryID}
  CallRecoveryReport: {parameters: [CallRecoveryIDList*]}
  CallStatus:
    tag: 310
    type: unsigned
    names: {not-used: 0, call-Setup-in-Progress: 1, called-Party: 2, locally-Allowed-Call-No-Action: 3}
  CallTerminationReport: {parameters: [BillingID, IMSI, MobileIdentificationNumber, NetworkTMSI]}
  CallingFeaturesIndicator: {tag: 25, type: calling_features}
  CallingPartyCategory: {tag: 355, type: category}
  CallingPartyName: {tag: 243, type: party_name}
  CallingPartyNumberDigits1: {tag: 80, type: DigitsType}
  CallingPartyNumberDigits2: {tag: 81, type: DigitsType}
  CallingPartyNumberString1: {tag: 82, type: DigitsType}
  CallingPartyNumberString2: {tag: 83, type: DigitsType}
  CallingPartySubaddress: {tag: 84, type: Subaddress}
  CancellationDenied: {tag: 57, type: unsigned, names: {not-used: 0, multipleAccess: 1, busy: 2}}
  CancellationType: {tag: 85, type: octets}
  CarrierDigits: {tag: 86, type: DigitsType}
  CaveKey: {tag: 316, type: octets}
  Change:
    tag: 248
    type: unsigned
    names: {setDataItemToDefaultValue: 1, addDataItem: 2, deleteDataItem: 3, replaceDataItemWithAssociatedDataValue: 4}
  ChangeFacilities:
    parameters: [CDMAPrivateLongCodeMask, CDMAServiceConfigurationRecord, DataKey, DataPrivacyParameters,
      ElectronicSerialNumber, InterMSCCircuitID, ISLPInformation, MobileIdentificationNumber, RandomVariable,
      TDMABandwidth, TDMAServiceCode, VoicePrivacyMask]
  ChangeFacilitiesRes: {parameters: [ReasonList]}
  ChangeService:
    parameters: [CDMAServiceConfigurationRecord, CDMAServiceOptionList, ChangeServiceAttributes, ElectronicSerialNumber,
      ISLPInformation, MobileIdentificationNumber, TDMABandwidth, TDMADataMode, TDMAServiceCode, TDMAVoiceMode]
  ChangeServiceAttributes: {tag: 214, type: octets}
  ChangeServiceRes:
    parameters: [CDMAPrivateLongCodeMask, CDMAServiceConfigurationRecord, CDMAServiceOptionList,
      ChangeServiceAttributes, DataKey, DataPrivacyParameters, RandomVariable, ReasonList, TDMAServiceCode,
      VoicePrivacyMask]
  ChannelData: {tag: 5, type: octets}
  CheckMEID:
    parameters: [Digits, InterMSCCircuitID*, MSID, ConfidentialityModes, ElectronicSerialNumber,
      EmergencyServicesRoutingDigits]
  CheckMEIDRes: {parameters: [MEIDStatus]}
  ConditionallyDeniedReason: {tag: 162, type: unsigned, names: {not-used: 0, waitable: 1}}
  ConferenceCallingIndicator: {tag: 137, type: octets}
  ConfidentialityModes: {tag: 39, type: octets}
  ConnectResource: {parameters: [DestinationDigits*, CarrierDigits, RoutingDigits]}
  ConnectionFailureReport: {parameters: [FailureType*, FailureCause]}
  ControlChannelData: {tag: 55, type: octets}
  ControlChannelMode: {tag: 199, type: octets}
  ControlNetworkID: {tag: 307, type: octets}
  ControlType: {tag: 341, type: octets}
  CountRequest: {parameters: [ElectronicSerialNumber*, MobileIdentificationNumber*, SenderIdentificationNumber, MEID]}
  CountRequestRes: {parameters: [CallHistoryCount]}
  CountUpdateReport: {tag: 138, type: octets}
  DMH_AccountCodeDigits: {tag: 140, type: DigitsType}
  DMH_AlternateBillingDigits: {tag: 141, type: DigitsType}
  DMH_BillingDigits: {tag: 142, type: DigitsType}
  DMH_BillingIndicator: {tag: 312, type: unsigned, names: {unspecified: 0}}
  DMH_ChargeInformation: {tag: 311, type: octets}
  DMH_RedirectionIndicator:
    tag: 88
    type: unsigned
    names: {not-specified: 0, cfu: 1, cfb: 2, cfna: 3, cfo: 4, cd-Unspecified: 5, cd-PSTN: 6, cd-Private: 7,
      pstn-Tandem: 8, private: 9, busy: 10, inactive: 11, unassigned: 12, termination-denied: 13, cd-failure: 14,
      ect: 15, mah: 16, fa: 17, abandoned-call-leg: 18, pca-call-refused: 19, sca-call-refused: 20, dialogue: 21,
      cfd: 22, cd-local: 23, voice-mail-retrieval: 24}
  DMH_ServiceID: {tag: 305, type: octets}
  DTXIndication: {tag: 329, type: octets}
  DataAccessElement: {tag: 249, parameters: [DataID*, Change, DataValue]}
  DataAccessElementList: {tag: 250, sequence_of: DataAccessElementList_item}
  DataAccessElementList_item:
    tag: UNIVERSAL 16
    parameters: [DataAccessElement*, {DataAccessElement_2: DataAccessElement}]
  DataID: {tag: 251, type: octets}
  DataKey: {tag: 215, type: octets}
  DataPrivacyParameters: {tag: 216, type: octets}
  DataResult:
    tag: 253
    type: unsigned
    names: {not-used: 0, successful: 1, unsuccessful-unspecified: 2, unsuccessful-no-default-value-available: 3,
      reserved: 4}
  DataUpdateResult: {tag: UNIVERSAL 16, parameters: [DataID*, DataResult*]}
  DataUpdateResultList: {tag: 255, sequence_of: DataUpdateResult}
  DataValue: {tag: 256, type: octets}
  DatabaseKey: {tag: 252, type: octets}
  DeniedAuthorizationPeriod: {tag: 167, type: period}
  DenyAccess:
    tag: 50
    type: unsigned
    names: {not-used: 0, unspecified: 1, ssd-Update-failure: 2, cOUNT-Update-failure: 3, unique-Challenge-failure: 4,
      aUTHR-mismatch: 5, cOUNT-mismatch: 6, process-collision: 7, missing-authentication-parameters: 8,
      terminalType-mismatch: 9, mIN-IMSI-or-ESN-authorization-failure: 10}
  DeregistrationType:
    tag: 73
    type: unsigned
    names: {not-used: 0, deregister-for-an-unspecified-reason: 1, deregister-for-an-administrative-reason: 2,
      deregister-due-to-MS-power-down: 3}
  DestinationAddress: {choice: {GlobalTitle: GlobalTitle, PC_SSN: PC_SSN}}
  DestinationDigits: {tag: 87, type: DigitsType}
  DetectionPointType: {type: unsigned, names: {tDP-R: 1, tDP-N: 2, eDP-R: 3, eDP-N: 4}}
  DigitCollectionControl: {tag: 139, type: octets}
  Digits: {tag: 4, type: DigitsType}
  DigitsType: {type: ansi_digits}
  DisplayText: {tag: 244, type: octets}
  DisplayText2: {tag: 299, type: octets}
  DropService:
    parameters: [BillingID*, CDMAConnectionReferenceList, InterMSCCircuitID*, IMSI, MobileIdentificationNumber,
      ReleaseReason]
  DropServiceRes: {parameters: [BillingID]}
  ElectronicSerialNumber: {tag: 9, type: esn}
  EmergencyServicesRoutingDigits: {tag: 239, type: DigitsType}
  EnhancedPrivacyEncryptionReport: {type: octets}
  ExecuteScript: {tag: 386, parameters: [ScriptName*, ScriptArgument]}
  ExtendedMSCID: {tag: 53, type: extended_mscid}
  ExtendedSystemMyTypeCode: {tag: 54, type: octets}
  FacilitiesDirective:
    parameters: [BillingID*, ChannelData*, ElectronicSerialNumber*, InterMSCCircuitID*, InterSwitchCount*,
      MobileIdentificationNumber*, ServingCellID*, StationClassMark*, TargetCellID*, ConfidentialityModes,
      HandoffReason, HandoffState, SignalingMessageEncryptionKey, TDMABurstIndicator, TDMACallMode, TDMAChannelData,
      VoicePrivacyMask]
  FacilitiesDirective2:
    parameters: [BillingID*, ElectronicSerialNumber*, InterMSCCircuitID*, InterSwitchCount*,
      MobileIdentificationNumber*, ServingCellID*, BaseStationManufacturerCode, AlertCode, CDMA2000HandoffInvokeIOSData,
      CDMABandClassList, CDMACallMode, CDMAChannelData, CDMAConnectionReferenceList, CDMAMobileProtocolRevision,
      CDMAMSMeasuredChannelIdentity, CDMAPrivateLongCodeMask, CDMAServiceConfigurationRecord, CDMAServiceOptionList,
      CDMAServingOneWayDelay, CDMAStationClassMark, CDMAStationClassMark2, CDMATargetMAHOList,
      CDMATargetMeasurementList, ChannelData, ConfidentialityModes, DataKey, DataPrivacyParameters, HandoffReason,
      HandoffState, ISLPInformation, MSLocation, NAMPSCallMode, NAMPSChannelData, RandomVariable, NonPublicData,
      PDSNAddress, PDSNProtocolType, QoSPriority, SignalingMessageEncryptionKey, StationClassMark*, SystemOperatorCode,
      TargetCellID, TDMABandwidth, TDMABurstIndicator, TDMACallMode, TDMAChannelData, TDMAServiceCode,
      TDMATerminalCapability, TDMAVoiceCoder, TerminalType, UserZoneData, VoicePrivacyMask, MEID]
  FacilitiesDirective2Res:
    parameters: [BSMCStatus, CDMA2000HandoffResponseIOSData, CDMAChannelData, CDMACodeChannelList,
      CDMAConnectionReferenceList, CDMASearchParameters, CDMASearchWindow, CDMAServiceConfigurationRecord, ChannelData,
      ConfidentialityModes, ISLPInformation, NAMPSChannelData, SOCStatus, TargetCellID, TDMABurstIndicator,
      TDMAChannelData, TDMAVoiceCoder]
  FacilitiesDirectiveRes: {parameters: [ChannelData*, ConfidentialityModes, TDMABurstIndicator, TDMAChannelData]}
  FacilitiesRelease: {parameters: [InterMSCCircuitID*, ReleaseReason*, BillingID, MobileIdentificationNumber]}
  FacilitiesReleaseRes: {parameters: [BillingID]}
  FacilitySelectedAndAvailable:
    parameters: [BillingID*, MSCID*, TransactionCapability*, TriggerType*, WINCapability*, ACGEncountered,
      CallingPartyName, CallingPartyNumberDigits1, CallingPartyNumberDigits2, CallingPartySubaddress,
      ElectronicSerialNumber, GroupInformation, LegInformation, LocationAreaID, MobileDirectoryNumber,
      MSCIdentificationNumber, MSID, OneTimeFeatureIndicator, PilotBillingID, PilotNumber, PreferredLanguageIndicator,
      RedirectingNumberDigits, RedirectingPartyName, RedirectingSubaddress, ServingCellID, SystemMyTypeCode,
      TerminationAccessType]
  FacilitySelectedAndAvailableRes:
    parameters: [AccessDeniedReason, ActionCode, AlertCode, DisplayText, DMH_AccountCodeDigits,
      DMH_AlternateBillingDigits, DMH_BillingDigits, DMH_ChargeInformation, DMH_RedirectionIndicator, DMH_ServiceID,
      NoAnswerTime, OneTimeFeatureIndicator, ResumePIC, TerminationTriggers, TriggerAddressList]
  FailureCause: {tag: 387, type: cause}
  FailureType:
    tag: 260
    type: unsigned
    names: {callAbandoned: 1, resourceDisconnect: 2, failureAtMSC: 3, sSFTExpiration: 4}
  FeatureIndicator: {tag: 306, type: unsigned, names: {not-used: 0, user-selective-call-forwarding: 38}}
  FeatureRequest:
    parameters: [Digits*, ElectronicSerialNumber*, MSID, BillingID, ACGEncountered, CallingPartyName,
      CallingPartyNumberDigits1, CallingPartyNumberDigits2, CallingPartySubaddress, ConferenceCallingIndicator,
      MobileDirectoryNumber, MSCID, MSCIdentificationNumber, OneTimeFeatureIndicator, PC_SSN,
      SenderIdentificationNumber, SystemMyTypeCode, TransactionCapability, MEID]
  FeatureRequestRes:
    parameters: [FeatureResult*, AccessDeniedReason, ActionCode, AnnouncementList, CallingPartyNumberString1,
      CallingPartyNumberString2, CallingPartySubaddress, CarrierDigits, ConferenceCallingIndicator, Digits,
      {Digits_2: Digits}, DisplayText, DisplayText2, DMH_AccountCodeDigits, DMH_AlternateBillingDigits,
      DMH_BillingDigits, DMH_RedirectionIndicator, GroupInformation, MobileDirectoryNumber, NoAnswerTime,
      OneTimeFeatureIndicator, PACAIndicator, PilotNumber, PreferredLanguageIndicator, RedirectingNumberDigits,
      RedirectingNumberString, RedirectingSubaddress, ResumePIC, RoutingDigits, TerminationList, TerminationTriggers,
      TriggerAddressList]
  FeatureResult: {tag: 18, type: unsigned, names: {not-used: 0, unsuccessful: 1, successful: 2}}
  FlashRequest:
    parameters: [Digits*, InterMSCCircuitID*, MobileIdentificationNumber*, ConfidentialityModes, ElectronicSerialNumber,
      EmergencyServicesRoutingDigits]
  GapDuration: {tag: 342, type: unsigned, names: {not-used: 0}}
  GapInterval:
    choice:
      SCFOverloadGapInterval: SCFOverloadGapInterval
      ServiceManagementSystemGapInterval: ServiceManagementSystemGapInterval
  GeneralizedTime: {tag: 331, type: text}
  GeoPositionRequest:
    parameters: [PositionRequestType*, BillingID, ElectronicSerialNumber, IMSI, LCSBillingID, LCS_Client_ID, MEID,
      MobileIdentificationNumber, MobilePositionCapability, ChannelData, DTXIndication, ReceivedSignalQuality,
      CDMAChannelData, CDMACodeChannel, CDMAMobileCapabilities, CDMAPrivateLongCodeMask, CDMAServingOneWayDelay2,
      CDMAServiceOption, CDMATargetMAHOList, CDMAPSMMList, NampsChannelData, TDMAChannelData*, TargetMeasurementList,
      TDMA_MAHO_CELLID, TDMA_MAHO_CHANNEL, TDMA_TimeAlignment, TDMAVoiceMode, VoicePrivacyMask, MSCID, NetworkTMSI,
      PQOS_HorizontalPosition, PQOS_HorizontalVelocity, PQOS_MaximumPositionAge, PQOS_PositionPriority,
      PQOS_ResponseTime, PQOS_VerticalPosition, PQOS_VerticalVelocity, ServingCellID, Teleservice_Priority]
  GeographicAuthorization: {tag: 143, type: octets}
  GeographicPosition: {tag: 333, type: octets}
  GlobalTitle: {tag: 261, type: octets}
  GroupInformation: {tag: 163, type: octets}
  HandoffBack:
    parameters: [ChannelData*, InterMSCCircuitID*, MobileIdentificationNumber*, ServingCellID*, TargetCellID*,
      BillingID, ConfidentialityModes, HandoffReason, HandoffState, SignalingMessageEncryptionKey, TDMABurstIndicator,
      TDMACallMode, TDMAChannelData, VoicePrivacyMask]
  HandoffBack2:
    parameters: [BillingID*, InterMSCCircuitID*, MobileIdentificationNumber*, ServingCellID,
      BaseStationManufacturerCode, CDMA2000HandoffInvokeIOSData, CDMABandClassList, CDMACallMode, CDMAChannelData,
      CDMAConnectionReferenceList, CDMAMSMeasuredChannelIdentity, CDMAMobileProtocolRevision,
      CDMAServiceConfigurationRecord, CDMAServiceOptionList, CDMAPrivateLongCodeMask, CDMAServingOneWayDelay,
      CDMAStationClassMark, CDMAStationClassMark2, CDMATargetMAHOList, CDMATargetMeasurementList, ChannelData,
      ConfidentialityModes, DataKey, DataPrivacyParameters, HandoffReason, HandoffState, InterSwitchCount,
      ISLPInformation, MSLocation, NAMPSCallMode, NAMPSChannelData, PDSNAddress, PDSNProtocolType, QoSPriority,
      RandomVariable, SignalingMessageEncryptionKey, StationClassMark, SystemOperatorCode, TargetCellID, TDMABandwidth,
      TDMABurstIndicator, TDMACallMode, TDMAChannelData, TDMAServiceCode, TDMATerminalCapability, TDMAVoiceCoder,
      TerminalType, VoicePrivacyMask]
  HandoffBack2Res:
    parameters: [BSMCStatus, CDMA2000HandoffResponseIOSData, CDMAChannelData, CDMACodeChannelList, CDMASearchParameters,
      CDMAConnectionReferenceList, CDMASearchWindow, CDMAServiceConfigurationRecord, ChannelData, ConfidentialityModes,
      NAMPSChannelData, SOCStatus, TargetCellID, TDMABurstIndicator, TDMAChannelData, TDMAVoiceCoder]
  HandoffBackRes: {parameters: [ChannelData*, ConfidentialityModes, TDMABurstIndicator, TDMAChannelData]}
  HandoffMeasurementRequest:
    parameters: [ChannelData*, ServingCellID*, StationClassMark*, TargetCellIDList, TDMACallMode, TDMAChannelData,
      TDMATerminalCapability]
  HandoffMeasurementRequest2:
    parameters: [ServingCellID*, CDMACallMode, CDMAChannelData, CDMAServiceConfigurationRecord, CDMAServingOneWayDelay,
      CDMAStationClassMark, CDMAStationClassMark2, ChannelData, MSLocation, NAMPSCallMode, NAMPSChannelData,
      StationClassMark, TargetCellIDList, TDMABandwidth, TDMACallMode, TDMAChannelData, TDMAServiceCode,
      TDMATerminalCapability]
  HandoffMeasurementRequest2Res: {parameters: [CDMATargetMeasurementList, TargetMeasurementList]}
  HandoffMeasurementRequestRes: {parameters: [SignalQuality*, TargetCellID*]}
  HandoffReason:
    tag: 30
    type: unsigned
    names: {not-used: 0, unspecified: 1, weak-Signal: 2, off-loading: 3, anticipatory: 4}
  HandoffState: {tag: 164, type: octets}
  HandoffToThird:
    parameters: [BillingID*, ElectronicSerialNumber*, InterMSCCircuitID*, InterSwitchCount*,
      MobileIdentificationNumber*, MSCID*, ServingCellID*, BaseStationManufacturerCode, StationClassMark*,
      TargetCellID*, CDMABandClassList, CDMACallMode, CDMAChannelData, CDMAMobileProtocolRevision,
      CDMAPrivateLongCodeMask, CDMAServiceConfigurationRecord, CDMAServiceOptionList, CDMAServingOneWayDelay,
      CDMAStationClassMark, CDMAStationClassMark2, CDMATargetMAHOList, CDMATargetMeasurementList, ChannelData,
      ConfidentialityModes, HandoffReason, HandoffState, MSLocation, NAMPSCallMode, NAMPSChannelData,
      SignalingMessageEncryptionKey, TDMABurstIndicator, TDMACallMode, TDMAChannelData, TDMAServiceCode,
      TDMATerminalCapability, TDMAVoiceCoder, TerminalType, VoicePrivacyMask]
  HandoffToThird2:
    parameters: [BSMCStatus, BillingID*, ElectronicSerialNumber*, InterMSCCircuitID*, InterSwitchCount*,
      MobileIdentificationNumber*, MSCID*, ServingCellID*, TargetCellID*, CDMA2000HandoffInvokeIOSData, CDMACallMode,
      CDMAChannelData, CDMAConnectionReferenceList, CDMAMSMeasuredChannelIdentity, CDMAMobileProtocolRevision,
      CDMAPrivateLongCodeMask, CDMAServiceConfigurationRecord, CDMAServiceOptionList, CDMAServingOneWayDelay,
      CDMAStationClassMark, CDMAStationClassMark2, CDMATargetMAHOList, CDMATargetMeasurementList, ChannelData,
      ConfidentialityModes, DataKey, DataPrivacyParameters, HandoffReason, ISLPInformation, MSLocation, NAMPSCallMode,
      NAMPSChannelData, PDSNAddress, PDSNProtocolType, QoSPriority, RandomVariable, SOCStatus,
      SignalingMessageEncryptionKey, StationClassMark, TDMABandwidth, TDMABurstIndicator, TDMACallMode, TDMAChannelData,
      TDMAServiceCode, TDMATerminalCapability, TDMAVoiceCoder, UserZoneData, VoicePrivacyMask, MEID]
  HandoffToThird2Res:
    parameters: [CDMA2000HandoffResponseIOSData, CDMAChannelData, CDMACodeChannelList, CDMAConnectionReferenceList,
      CDMASearchParameters, CDMASearchWindow, CDMAServiceConfigurationRecord, ChannelData, ConfidentialityModes,
      NAMPSChannelData, TargetCellID*, TDMABurstIndicator, TDMAChannelData, TDMAVoiceCoder]
  HandoffToThirdRes:
    parameters: [CDMAChannelData, CDMACodeChannelList, CDMASearchWindow, CDMAServiceConfigurationRecord, ChannelData,
      ConfidentialityModes, NAMPSChannelData, TargetCellID*, TDMABurstIndicator, TDMAChannelData, TDMAVoiceCoder]
  Horizontal_Velocity: {tag: 379, type: octets}
  IMSI: {tag: 242, type: tbcd}
  IMSIType: {type: tbcd}
  ISLPInformation: {tag: 217, type: octets}
  InformationDirective:
    parameters: [ElectronicSerialNumber*, MSID, AlertCode, AnnouncementList, CallingPartyNumberString1,
      CallingPartyNumberString2, CallingPartySubaddress, DisplayText, DisplayText2, RedirectingNumberString,
      RedirectingSubaddress, SenderIdentificationNumber]
  InformationDirectiveRes: {parameters: [AlertResult]}
  InformationForward:
    parameters: [InterMSCCircuitID*, MobileIdentificationNumber*, AlertCode, AnnouncementList,
      CallingPartyNumberString1, CallingPartyNumberString2, CallingPartySubaddress, DisplayText, DisplayText2,
      ElectronicSerialNumber, MessageWaitingNotificationCount, MessageWaitingNotificationType, RedirectingNumberString,
      RedirectingSubaddress, MEID]
  InformationForwardRes: {parameters: [AlertResult]}
  Information_Record: {tag: 389, type: octets}
  InterMSCCircuitID: {tag: 6, type: circuit}
  InterMessageTime: {tag: 325, type: octets}
  InterSwitchCount: {tag: 7, type: integer, values: [0..255]}
  InterSystemAnswer: {parameters: [InterMSCCircuitID*, MobileIdentificationNumber*, ElectronicSerialNumber]}
  InterSystemPage:
    parameters: [BillingID*, ElectronicSerialNumber*, AlertCode, CallingPartyName, CallingPartyNumberDigits1,
      CallingPartyNumberDigits2, CallingPartyNumberString1, CallingPartyNumberString2, CallingPartySubaddress,
      CDMABandClass, CDMAMobileProtocolRevision, CDMAServiceOption, CDMAServiceOptionList, CDMASlotCycleIndex,
      CDMAStationClassMark, CDMAStationClassMark2, ControlChannelMode, DisplayText, DisplayText2, DMH_AccountCodeDigits,
      DMH_AlternateBillingDigits, DMH_BillingDigits, ExtendedMSCID, ExtendedSystemMyTypeCode, IMSI, LegInformation,
      LocationAreaID, MobileDirectoryNumber, MobileIdentificationNumber, MSCID, MSCIdentificationNumber, MSIDUsage,
      NetworkTMSI, OneTimeFeatureIndicator, PageCount, PageIndicator, PageResponseTime, PC_SSN, PilotBillingID,
      PilotNumber, PreferredLanguageIndicator, RedirectingNumberDigits, RedirectingNumberString, RedirectingPartyName,
      RedirectingSubaddress, SenderIdentificationNumber, SystemMyTypeCode, TDMADataFeaturesIndicator, TDMAServiceCode,
      TerminalType, TerminationTreatment, TerminationTriggers, TriggerAddressList]
  InterSystemPage2:
    parameters: [BillingID*, ElectronicSerialNumber*, AlertCode, CallingPartyNumberString1, CallingPartyNumberString2,
      CallingPartySubaddress, CDMABandClass, CDMAMobileProtocolRevision, ControlChannelMode, CDMAServiceOption,
      CDMAServiceOptionList, CDMASlotCycleIndex, CDMAStationClassMark, CDMAStationClassMark2, DisplayText, DisplayText2,
      IMSI, LocationAreaID, MobileDirectoryNumber, MobileIdentificationNumber*, MSIDUsage, NetworkTMSI, NonPublicData,
      PageCount, PageIndicator, PagingFrameClass, PageResponseTime, PSID_RSIDList, RedirectingNumberString,
      RedirectingSubaddress, TDMADataFeaturesIndicator, TDMAServiceCode, TerminalType, UserZoneData]
  InterSystemPage2Res:
    parameters: [AccessDeniedReason, AuthenticationResponseBaseStation*, CallHistoryCount, CDMAServiceOption, RANDC,
      RandomVariableBaseStation*, SystemAccessType*, SystemCapabilities, TDMADataMode, TDMAServiceCode, TerminalType]
  InterSystemPageRes:
    parameters: [AccessDeniedReason, BillingID, CDMAServiceOption, ConditionallyDeniedReason, Digits, ExtendedMSCID,
      ExtendedSystemMyTypeCode, MSCIdentificationNumber, PC_SSN, TDMAServiceCode]
  InterSystemPositionRequest:
    parameters: [PositionRequestType*, ActionCode, CDMAPSMMCount, Digits, ElectronicSerialNumber,
      EmergencyServicesRoutingDigits, IMSI, LCSBillingID, LIRAuthorization, LCS_Client_ID, MEID, MobileDirectoryNumber,
      MobileIdentificationNumber, ChannelData, DTXIndication, ReceivedSignalQuality, CDMAChannelData, CDMACodeChannel,
      CDMAMobileCapabilities, CDMAPrivateLongCodeMask, CDMAServingOneWayDelay2, CDMAServiceOption, CDMATargetMAHOList,
      CDMAPSMMList, NampsChannelData, TDMAChannelData*, TargetMeasurementList, TDMA_MAHO_CELLID, TDMA_MAHO_CHANNEL,
      TDMA_TimeAlignment, TDMAVoiceMode, VoicePrivacyMask, MobilePositionCapability, MPCAddress, MPCAddressList, MPCID,
      MSCID, NetworkTMSI, PC_SSN, PQOS_HorizontalPosition, PQOS_HorizontalVelocity, PQOS_MaximumPositionAge,
      PQOS_PositionPriority, PQOS_ResponseTime, PQOS_VerticalPosition, PQOS_VerticalVelocity, ServingCellID,
      TDMA_MAHORequest]
  InterSystemPositionRequestForward:
    parameters: [ElectronicSerialNumber, InterMSCCircuitID*, PositionRequestType*, IMSI, LCSBillingID, LCS_Client_ID,
      MEID, MobileIdentificationNumber, MobilePositionCapability, MPCID, PQOS_HorizontalPosition,
      PQOS_HorizontalVelocity, PQOS_MaximumPositionAge, PQOS_PositionPriority, PQOS_ResponseTime, PQOS_VerticalPosition,
      PQOS_VerticalVelocity, TDMA_MAHORequest]
  InterSystemPositionRequestForwardRes:
    parameters: [MSCID*, PositionResult*, LCSBillingID, PositionInformation, ServingCellID]
  InterSystemPositionRequestRes:
    parameters: [PositionResult*, LCSBillingID, MobilePositionCapability, ChannelData, DTXIndication,
      ReceivedSignalQuality, CDMAChannelData, CDMACodeChannel, CDMAMobileCapabilities, CDMAPrivateLongCodeMask,
      CDMAServingOneWayDelay2, CDMAServiceOption, CDMATargetMAHOList, CDMAPSMMList, NampsChannelData, TDMAChannelData*,
      TargetMeasurementList, TDMA_MAHO_CELLID, TDMA_MAHO_CHANNEL, TDMA_TimeAlignment, TDMAVoiceMode, VoicePrivacyMask,
      MSCID, PositionInformation, ServingCellID]
  InterSystemSMSDeliveryPointToPoint:
    parameters: [SMS_BearerData*, SMS_TeleserviceIdentifier*, IMSI, MobileIdentificationNumber,
      SignalingMessageEncryptionKey, SMS_MessageCount, SMS_OriginalOriginatingAddress,
      SMS_OriginalOriginatingSubaddress]
  InterSystemSMSDeliveryPointToPointRes: {parameters: [SMS_BearerData, SMS_CauseCode]}
  InterSystemSMSPage:
    parameters: [SMS_BearerData*, SMS_TeleserviceIdentifier*, CDMA2000MobileSupportedCapabilities, CDMASlotCycleIndex,
      CDMAStationClassMark2, ElectronicSerialNumber, IMSI, LocationAreaID, MobileIdentificationNumber, NetworkTMSI,
      PageIndicator, PageResponseTime, SMS_ChargeIndicator, SMS_DestinationAddress, SMS_OriginalDestinationAddress,
      SMS_OriginalDestinationSubaddress, SMS_OriginalOriginatingAddress, SMS_OriginalOriginatingSubaddress,
      SMS_OriginatingAddress]
  InterSystemSetup:
    parameters: [BillingID*, ElectronicSerialNumber*, InterMSCCircuitID*, AlertCode, CallingPartyNumberString1,
      CallingPartyNumberString2, CallingPartySubaddress, CDMAPrivateLongCodeMask, CDMAServiceOption,
      CDMAServiceOptionList, ChangeServiceAttributes, DataKey, DisplayText, DisplayText2, IMSI, ISLPInformation,
      MobileIdentificationNumber*, RedirectingNumberString, RedirectingSubaddress, SignalingMessageEncryptionKey,
      VoicePrivacyMask, MEID]
  InterSystemSetupRes: {parameters: [CDMAConnectionReferenceList, CDMAServiceOption, ISLPInformation, SetupResult]}
  IntersystemTermination:
    tag: 89
    parameters: [DestinationDigits*, MSCID*, AccessDeniedReason, BillingID, CarrierDigits, ElectronicSerialNumber, IMSI,
      LegInformation, MobileDirectoryNumber, MobileIdentificationNumber, MSCIdentificationNumber, RoutingDigits,
      TerminationTriggers]
  InvokingNEType: {tag: 353, type: integer}
  LCSBillingID: {tag: 367, type: billing_id}
  LCSParameterRequest: {parameters: [MobileDirectoryNumber, MPCID, MSID]}
  LCSParameterRequestRes:
    parameters: [AccessDeniedReason, ElectronicSerialNumber, IMSI, MEID, MobileDirectoryNumber,
      MobileIdentificationNumber, MobilePositionCapability, MPCAddress, MPCAddressList, MSCID, PC_SSN]
  LCS_Client_ID: {tag: 358, type: DigitsType}
  LIRAuthorization: {tag: 368, type: unsigned, names: {not-used: 0, user-Authorized: 1}}
  LIRMode:
    tag: 369
    type: unsigned
    names: {not-used: 0, unconditionally-Restricted: 1, pre-Authorized-LCS-Clients-Only: 2,
      pre-Authorized-LCS-Clients-and-User-Authorized-LCS-Clients: 3, unrestricted: 4}
  LegInformation: {tag: 144, type: octets}
  LocalTermination:
    tag: 91
    parameters: [ElectronicSerialNumber*, TerminationTreatment*, AlertCode, CarrierDigits, DestinationDigits, IMSI,
      LegInformation, MobileDirectoryNumber, MobileIdentificationNumber*, OneTimeFeatureIndicator, RoutingDigits,
      TerminationTriggers, VoiceMailboxPIN, VoiceMailboxNumber]
  LocationAreaID: {tag: 33, type: octets}
  LocationRequest:
    parameters: [BillingID*, Digits*, MSCID*, SystemMyTypeCode*, ACGEncountered, CallingPartyNumberDigits1,
      CallingPartyNumberDigits2, CallingPartySubaddress, CDMAServiceOption, MSCIdentificationNumber, PC_SSN,
      RedirectingNumberDigits, RedirectingPartyName, RedirectingSubaddress, SenderIdentificationNumber,
      TerminationAccessType, TDMAServiceCode, TransactionCapability, TriggerType, WINCapability, CallingPartyCategory]
  LocationRequestRes:
    parameters: [ElectronicSerialNumber*, MobileIdentificationNumber*, MSCID*, AccessDeniedReason, AnnouncementList,
      CallingPartyNumberString1, CallingPartyNumberString2, CDMAServiceOption, ControlNetworkID, Digits,
      {Digits_2: Digits}, DisplayText, DisplayText2, DMH_AccountCodeDigits, DMH_AlternateBillingDigits,
      DMH_BillingDigits, DMH_RedirectionIndicator, DMH_ServiceID, GroupInformation, MobileDirectoryNumber, NoAnswerTime,
      OneTimeFeatureIndicator, PC_SSN, PreferredLanguageIndicator, RedirectingNumberDigits, RedirectingNumberString,
      RedirectingSubaddress, RoutingDigits, TDMAServiceCode, TerminationList, TerminationTriggers, TriggerAddressList,
      MEID]
  MEID: {tag: 390, type: octets}
  MEIDStatus: {tag: 391, type: octets}
  MEIDValidated: {tag: 401, type: "null"}
  MINExtension: {type: octets}
  MINType: {type: min}
  MPCAddress: {tag: 370, type: DigitsType}
  MPCAddressList: {tag: 381, parameters: [MPCAddress*, {MPCAddress_2: MPCAddress}]}
  MPCID: {tag: 371, type: DigitsType}
  MSCID: {tag: 21, type: mscid}
  MSCIdentificationNumber: {tag: 94, type: DigitsType}
  MSC_Address: {tag: 284, type: DigitsType}
  MSID: {choice: {MobileIdentificationNumber: MobileIdentificationNumber, IMSI: IMSI}}
  MSIDUsage: {tag: 327, type: octets}
  MSInactive:
    parameters: [ElectronicSerialNumber*, MobileIdentificationNumber*, CallHistoryCount, DeregistrationType,
      DestinationDigits, LocationAreaID, SenderIdentificationNumber, ServicesResult, SMS_MessageWaitingIndicator, MEID]
  MSLocation: {tag: 70, type: octets}
  MSStatus: {tag: 313, type: octets}
  MessageDirective: {parameters: [MessageWaitingNotificationCount*, MobileDirectoryNumber, MSID]}
  MessageWaitingNotificationCount: {tag: 92, type: octets}
  MessageWaitingNotificationType: {tag: 145, type: octets}
  MobileDirectoryNumber: {tag: 93, type: DigitsType}
  MobileIdentificationNumber: {tag: 8, type: MINType}
  MobilePositionCapability: {tag: 335, type: octets}
  MobileStationIMSI: {tag: 286, type: IMSIType}
  MobileStationMIN: {tag: 184, type: MINType}
  MobileStationMSID: {choice: {MobileStationMIN: MobileStationMIN, MobileStationIMSI: MobileStationIMSI}}
  MobileStationPartialKey: {tag: 185, type: octets}
  ModificationRequest: {tag: 262, parameters: [ServiceDataAccessElementList, AllOrNone*]}
  ModificationRequestList: {tag: 263, sequence_of: ModificationRequest}
  ModificationResult: {choice: {DataResult: DataResult, ServiceDataResultList: ServiceDataResultList}}
  ModificationResultList: {tag: 264, sequence_of: ModificationResult}
  Modify: {parameters: [DatabaseKey*, ModificationRequestList*]}
  ModifyRes: {parameters: [ModificationResultList*]}
  ModulusValue: {tag: 186, type: octets}
  NAMPSCallMode: {tag: 165, type: octets}
  NAMPSChannelData: {tag: 74, type: octets}
  NampsChannelData: {tag: 76, type: NAMPSChannelData}
  NetworkTMSI: {tag: 233, type: octets}
  NetworkTMSIExpirationTime: {tag: 234, type: octets}
  NewMINExtension: {tag: 328, type: MINType}
  NewNetworkTMSI: {tag: 235, type: DigitsType}
  NewlyAssignedIMSI: {tag: 287, type: IMSIType}
  NewlyAssignedMIN: {tag: 187, type: MINType}
  NewlyAssignedMSID: {choice: {NewlyAssignedMIN: NewlyAssignedMIN, NewlyAssignedIMSI: NewlyAssignedIMSI}}
  NoAnswerTime: {tag: 96, type: octets}
  NonPublicData: {tag: 200, type: octets}
  NumberPortabilityRequest: {parameters: [Digits*, ACGEncountered, CallingPartyNumberDigits1, MSCID, MSID]}
  NumberPortabilityRequestRes: {parameters: [RoutingDigits]}
  OAnswer:
    parameters: [BillingID*, ElectronicSerialNumber, MSCID*, MSID, TimeDateOffset*, TimeOfDay*, TriggerType*,
      LocationAreaID, MobileDirectoryNumber, FeatureIndicator, MSCIdentificationNumber, ServingCellID, SystemMyTypeCode]
  OCalledPartyBusy:
    parameters: [BillingID*, ElectronicSerialNumber, MSCID*, MSID*, TransactionCapability*, TriggerType*,
      WINCapability*, CallingPartyName, CallingPartyNumberDigits1, CallingPartyNumberDigits2, CallingPartySubaddress,
      CarrierDigits, DestinationDigits, Digits, FailureCause, LocationAreaID, MobileDirectoryNumber,
      MSCIdentificationNumber, PC_SSN, RedirectingNumberDigits, RedirectingPartyName, RoutingDigits, ServingCellID]
  OCalledPartyBusyRes:
    parameters: [ActionCode, AnnouncementList, CarrierDigits, DMH_AccountCodeDigits, DMH_AlternateBillingDigits,
      DMH_BillingDigits, DMH_ChargeInformation, DMH_RedirectionIndicator, DMH_ServiceID, NoAnswerTime,
      OneTimeFeatureIndicator, PreferredLanguageIndicator, RedirectingNumberDigits, RoutingDigits, TerminationList,
      TriggerAddressList]
  ODisconnect:
    parameters: [BillingID*, ElectronicSerialNumber, MSCID*, MSID, ReleaseCause, TimeDateOffset, TimeOfDay*,
      TransactionCapability*, WINCapability*, TriggerType*, LocationAreaID, MobileDirectoryNumber,
      MSCIdentificationNumber, ServingCellID, SystemMyTypeCode]
  ODisconnectRes: {parameters: [AnnouncementList, DMH_ServiceID]}
  ONoAnswer:
    parameters: [BillingID*, ElectronicSerialNumber, MSCID*, MSID, TransactionCapability*, TriggerType*, WINCapability*,
      CallingPartyName, CallingPartyNumberDigits1, CallingPartyNumberDigits2, CallingPartySubaddress, CarrierDigits,
      DestinationDigits, Digits, LocationAreaID, MobileDirectoryNumber, MSCIdentificationNumber, PC_SSN,
      RedirectingNumberDigits, RedirectingPartyName, RoutingDigits, ServingCellID]
  ONoAnswerRes:
    parameters: [ActionCode, AnnouncementList, CarrierDigits, DMH_AccountCodeDigits, DMH_AlternateBillingDigits,
      DMH_BillingDigits, DMH_ChargeInformation, DMH_RedirectionIndicator, DMH_ServiceID, NoAnswerTime,
      OneTimeFeatureIndicator, PreferredLanguageIndicator, RedirectingNumberDigits, RoutingDigits, TerminationList,
      TriggerAddressList]
  OTASPRequest:
    parameters: [ActionCode, AKeyProtocolVersion, AuthenticationData, AuthenticationResponse, CallHistoryCount,
      ElectronicSerialNumber, MSID, MobileStationMSID, MobileStationPartialKey, MSCID, NewlyAssignedMSID,
      RandomVariable, RandomVariableBaseStation*, ServiceIndicator, SystemCapabilities, TerminalType, MEID]
  OTASPRequestRes:
    parameters: [AKeyProtocolVersion, AuthenticationResponseBaseStation, BaseStationPartialKey, DenyAccess,
      ModulusValue, OTASP_ResultCode, PrimitiveValue, SignalingMessageEncryptionReport, SSDUpdateReport,
      UniqueChallengeReport, VoicePrivacyReport]
  OTASP_ResultCode: {tag: 189, type: octets}
  OneTimeFeatureIndicator: {tag: 97, type: one_time_features}
  OriginationIndicator:
    tag: 23
    type: unsigned
    names: {not-used: 0, prior-agreement: 1, origination-denied: 2, local-calls-only: 3,
      selected-leading-digits-of-directorynumber-or-of-international-E164-number: 4,
      selected-leading-digits-of-directorynumber-or-of-international-E164-number-and-local-calls-only: 5,
      national-long-distance: 6, international-calls: 7, single-directory-number-or-international-E164-number: 8}
  OriginationRequest:
    parameters: [BillingID*, Digits*, ElectronicSerialNumber*, MSCID*, MSID, OriginationTriggers*,
      TransactionCapability*, ACGEncountered, CallingPartyName, CallingPartyNumberDigits1, CallingPartyNumberDigits2,
      CallingPartySubaddress, CDMAServiceOption, LocationAreaID, MobileDirectoryNumber, FeatureIndicator,
      MSCIdentificationNumber, OneTimeFeatureIndicator, PC_SSN, PreferredLanguageIndicator, SenderIdentificationNumber,
      ServingCellID, TDMAServiceCode, TriggerType, WINCapability, CallingPartyCategory, MEID]
  OriginationRequestRes:
    parameters: [AccessDeniedReason, ActionCode, AnnouncementList, CallingPartyNumberString1, CallingPartyNumberString2,
      CallingPartySubaddress, CarrierDigits, Digits, DisplayText, DisplayText2, DMH_AccountCodeDigits,
      DMH_AlternateBillingDigits, DMH_BillingDigits, DMH_ChargeInformation, DMH_RedirectionIndicator, DMH_ServiceID,
      GroupInformation, MobileDirectoryNumber, NoAnswerTime, OneTimeFeatureIndicator, PilotNumber,
      PreferredLanguageIndicator, RedirectingNumberDigits, RedirectingNumberString, RedirectingSubaddress, ResumePIC,
      RoutingDigits, TerminationList, TerminationTriggers, TriggerAddressList]
  OriginationTriggers: {tag: 98, type: origination_triggers}
  PACAIndicator: {tag: 146, type: octets}
  PC_SSN: {tag: 32, type: pc_ssn}
  PDSNAddress: {tag: 349, type: ip_address}
  PDSNProtocolType: {tag: 350, type: octets}
  PQOS_HorizontalPosition: {tag: 372, type: octets}
  PQOS_HorizontalVelocity: {tag: 373, type: octets}
  PQOS_MaximumPositionAge: {tag: 374, type: octets}
  PQOS_PositionPriority: {tag: 375, type: octets}
  PQOS_ResponseTime: {tag: 376, type: unsigned, names: {not-used: 0, no-Delay: 1, low-Delay: 2, delay-Tolerant: 3}}
  PQOS_VerticalPosition: {tag: 377, type: octets}
  PQOS_VerticalVelocity: {tag: 378, type: octets}
  PSID_RSIDInformation: {tag: 202, type: octets}
  PSID_RSIDList: {tag: 203, parameters: [PSID_RSIDInformation*, {PSID_RSIDInformation_2: PSID_RSIDInformation}]}
  PSTNTermination:
    tag: 95
    parameters: [DestinationDigits*, CarrierDigits, ElectronicSerialNumber*, IMSI*, LegInformation,
      MobileIdentificationNumber, RoutingDigits, TerminationTriggers]
  PageCount: {tag: 300, type: octets}
  PageIndicator: {tag: 71, type: octets}
  PageResponseTime: {tag: 301, type: octets}
  PagingFrameClass: {tag: 210, type: octets}
  ParameterRequest:
    parameters: [RequiredParametersMask*, ElectronicSerialNumber, MSID, MSCID, NetworkTMSI, PC_SSN,
      SenderIdentificationNumber, SystemMyTypeCode]
  ParameterRequestRes:
    parameters: [ElectronicSerialNumber, IMSI, LocationAreaID, MobileIdentificationNumber, NetworkTMSI, ReasonList]
  PilotBillingID: {tag: 169, type: billing_id}
  PilotNumber: {tag: 168, type: DigitsType}
  PositionEventNotification: {parameters: [PositionResult*, IMSI, LCSBillingID, MobileIdentificationNumber]}
  PositionInformation:
    tag: 336
    parameters: [GeneralizedTime*, GeographicPosition*, PositionSource, Horizontal_Velocity, Vertical_Velocity]
  PositionInformationCode: {tag: 315, type: octets}
  PositionRequest:
    parameters: [MSCID*, PositionInformationCode*, ElectronicSerialNumber, MobileDirectoryNumber, MSID,
      SenderIdentificationNumber]
  PositionRequestForward:
    parameters: [InterMSCCircuitID*, PositionInformationCode*, ElectronicSerialNumber, IMSI, MobileIdentificationNumber]
  PositionRequestForwardRes: {parameters: [MSCID, MSStatus, LocationAreaID, ServingCellID]}
  PositionRequestRes:
    parameters: [ElectronicSerialNumber, ExtendedMSCID, MSCIdentificationNumber, MSCID, MSID, MSStatus, PC_SSN,
      PSID_RSIDInformation, LocationAreaID, ServingCellID]
  PositionRequestType: {tag: 337, type: octets}
  PositionResult: {tag: 338, type: octets}
  PositionSource: {tag: 339, type: octets}
  PreferredLanguageIndicator: {tag: 147, type: octets}
  PrimitiveValue: {tag: 190, type: octets}
  PrivateSpecializedResource: {tag: 265, type: octets}
  QoSPriority: {tag: 348, type: octets}
  QualificationDirective:
    parameters: [ElectronicSerialNumber*, MSID, QualificationInformationCode*, SystemMyTypeCode*, AnalogRedirectRecord,
      AuthorizationDenied, AuthorizationPeriod, CDMARedirectRecord, ControlChannelMode, DeniedAuthorizationPeriod,
      Digits, {Digits_2: Digits}, LocationAreaID, AuthenticationCapability, CallingFeaturesIndicator, CarrierDigits,
      CDMAServiceOptionList, ControlNetworkID, DMH_AccountCodeDigits, DMH_AlternateBillingDigits, DMH_BillingDigits,
      GeographicAuthorization, MEIDValidated, MessageWaitingNotificationCount, MessageWaitingNotificationType,
      MobileDirectoryNumber, MobilePositionCapability, OriginationIndicator, OriginationTriggers, PACAIndicator,
      PreferredLanguageIndicator, QoSPriority, RestrictionDigits, RoutingDigits, PSID_RSIDList,
      SMS_OriginationRestrictions, SMS_TerminationRestrictions, SPINIPIN, SPINITriggers, TDMADataFeaturesIndicator,
      TerminationRestrictionCode, TerminationTriggers, TriggerAddressList, UserGroup, NonPublicData, UserZoneData,
      CallingPartyCategory, LIRMode, ServiceRedirectionInfo, RoamingIndication, SenderIdentificationNumber]
  QualificationDirectiveRes: {parameters: []}
  QualificationInformationCode:
    tag: 17
    type: unsigned
    names: {not-used: 0, no-information: 1, validation-only: 2, validation-and-profile: 3, profile-only: 4}
  QualificationRequest:
    parameters: [ElectronicSerialNumber*, MSID, QualificationInformationCode*, SystemMyTypeCode*, LocationAreaID,
      CDMANetworkIdentification, ControlChannelMode, MSCID, SenderIdentificationNumber, SystemAccessType, TerminalType,
      TransactionCapability, WINCapability, NonPublicData, UserZoneData, MEID]
  QualificationRequest2:
    parameters: [MSCID*, QualificationInformationCode*, SystemAccessType*, SystemMyTypeCode*, TransactionCapability*,
      CDMANetworkIdentification, ControlChannelMode, ElectronicSerialNumber, LocationAreaID, MobileDirectoryNumber,
      MSCIdentificationNumber, NonPublicData, ServiceRedirectionCause, SenderIdentificationNumber, TerminalType,
      UserGroup, UserZoneData, WINCapability]
  QualificationRequest2Res:
    parameters: [SystemMyTypeCode*, AnalogRedirectRecord, AuthorizationDenied, AuthorizationPeriod, CDMARedirectRecord,
      ControlChannelMode, DeniedAuthorizationPeriod, Digits, ElectronicSerialNumber, IMSI, MobileIdentificationNumber,
      MSCID, AuthenticationCapability, CallingFeaturesIndicator, CarrierDigits, CDMAServiceOptionList, ControlNetworkID,
      DMH_AccountCodeDigits, DMH_AlternateBillingDigits, DMH_BillingDigits, GeographicAuthorization, MEIDValidated,
      MessageWaitingNotificationCount, MessageWaitingNotificationType, MobileDirectoryNumber, MobilePositionCapability,
      OriginationIndicator, OriginationTriggers, PACAIndicator, PreferredLanguageIndicator, QoSPriority,
      RestrictionDigits, RoutingDigits, PSID_RSIDList, SMS_OriginationRestrictions, SMS_TerminationRestrictions,
      SPINIPIN, SPINITriggers, TDMADataFeaturesIndicator, TerminationRestrictionCode, TerminationTriggers,
      TriggerAddressList, UserGroup, NonPublicData, UserZoneData, CallingPartyCategory, LIRMode, RoamingIndication,
      ServiceRedirectionInfo]
  QualificationRequestRes:
    parameters: [SystemMyTypeCode*, AnalogRedirectRecord, AuthorizationDenied, AuthorizationPeriod, CDMARedirectRecord,
      ControlChannelMode, DeniedAuthorizationPeriod, Digits, {Digits_2: Digits}, MSCID, AuthenticationCapability,
      CallingFeaturesIndicator, CarrierDigits, CDMAServiceOptionList, ControlNetworkID, DMH_AccountCodeDigits,
      DMH_AlternateBillingDigits, DMH_BillingDigits, GeographicAuthorization, MEIDValidated,
      MessageWaitingNotificationCount, MessageWaitingNotificationType, MobileDirectoryNumber, MobilePositionCapability,
      OriginationIndicator, OriginationTriggers, PACAIndicator, PreferredLanguageIndicator, RestrictionDigits,
      RoutingDigits, SMS_OriginationRestrictions, SMS_TerminationRestrictions, SPINIPIN, SPINITriggers,
      TerminationRestrictionCode, TerminationTriggers, TriggerAddressList, CallingPartyCategory, LIRMode,
      ServiceRedirectionInfo, RoamingIndication]
  RANDC: {tag: 67, type: octets}
  RANDValidTime: {tag: 148, type: octets}
  RandomVariable: {tag: 40, type: octets}
  RandomVariableBaseStation: {tag: 41, type: octets}
  RandomVariableReauthentication: {tag: 191, type: octets}
  RandomVariableRequest: {parameters: [MSCID*, RANDC*, ServingCellID*]}
  RandomVariableRequestRes: {parameters: [RandomVariable, RANDValidTime*]}
  RandomVariableSSD: {tag: 42, type: octets}
  RandomVariableUniqueChallenge: {tag: 43, type: octets}
  Range: {tag: 352, type: integer}
  ReasonList:
    tag: 218
    type: unsigned
    names: {unknown: 0, unable-to-configure-ISLP: 1, iSLP-failure: 2, service-allowed-but-facilities-not-available: 3,
      service-not-allowed: 4, no-Response-to-TMSI-assignment: 5, required-parameters-unavailable: 6}
  ReauthenticationReport: {tag: 192, type: octets}
  ReceivedSignalQuality: {tag: 72, type: integer, values: [0..255]}
  Record_Type: {tag: 392, type: octets}
  RedirectingNumberDigits: {tag: 100, type: DigitsType}
  RedirectingNumberString: {tag: 101, type: DigitsType}
  RedirectingPartyName: {tag: 245, type: party_name}
  RedirectingSubaddress: {tag: 102, type: Subaddress}
  RedirectionDirective:
    parameters: [BillingID*, Digits, ElectronicSerialNumber*, MobileIdentificationNumber*, SystemMyTypeCode*,
      {Digits_2: Digits}, DMH_AccountCodeDigits, DMH_AlternateBillingDigits, DMH_BillingDigits, MSCIdentificationNumber,
      RedirectingNumberString, RedirectingSubaddress, SenderIdentificationNumber]
  RedirectionReason:
    tag: 19
    type: unsigned
    names: {not-used: 0, busy: 1, no-Answer: 2, unconditional: 3, no-Page-Response: 4, unavailable: 5, unroutable: 6,
      call-accepted: 7, call-refused: 8, uSCFvm-Divert-to-voice-mail: 9, uSCFms-Divert-to-an-MS-provided-DN: 10,
      uSCFnr-Divert-to-a-network-registered-DN: 11}
  RedirectionRequest:
    parameters: [BillingID*, ElectronicSerialNumber*, MSID*, RedirectionReason*, CDMAServiceOption, LegInformation,
      MSCIdentificationNumber, TDMAServiceCode]
  RegistrationCancellation:
    parameters: [ElectronicSerialNumber*, MobileIdentificationNumber*, CancellationType, ControlChannelData,
      ReceivedSignalQuality, SenderIdentificationNumber, SystemAccessData]
  RegistrationCancellationRes:
    parameters: [CallHistoryCount, CancellationDenied, ControlChannelData, ReceivedSignalQuality,
      SMS_MessageWaitingIndicator, SystemAccessData]
  RegistrationNotification:
    parameters: [ElectronicSerialNumber*, MSID, MEID, MSCID*, QualificationInformationCode*, SystemMyTypeCode*,
      AvailabilityType, BorderCellAccess, CDMANetworkIdentification, ControlChannelData, ControlChannelMode,
      ExtendedMSCID, LocationAreaID, MSC_Address, MSCIdentificationNumber, PC_SSN, ReceivedSignalQuality, ReportType,
      ServiceRedirectionCause, SenderIdentificationNumber, SMS_Address, SMS_MessageWaitingIndicator, SystemAccessData,
      SystemAccessType, SystemCapabilities, TerminalType, TransactionCapability, WINCapability, MPCAddress,
      MPCAddressList]
  RegistrationNotificationRes:
    parameters: [SystemMyTypeCode*, AnalogRedirectRecord, AuthorizationDenied, AuthorizationPeriod, CDMARedirectRecord,
      ControlChannelData, DeniedAuthorizationPeriod, Digits, {Digits_2: Digits}, MSCID, MSID, AuthenticationCapability,
      CallingFeaturesIndicator, CarrierDigits, CDMAServiceOptionList, ControlNetworkID, DMH_AccountCodeDigits,
      DMH_AlternateBillingDigits, DMH_BillingDigits, GeographicAuthorization, MEIDValidated,
      MessageWaitingNotificationCount, MessageWaitingNotificationType, MobileDirectoryNumber, MobilePositionCapability,
      OriginationIndicator, OriginationTriggers, PACAIndicator, PreferredLanguageIndicator, QoSPriority,
      RestrictionDigits, RoutingDigits, PSID_RSIDList, SMS_OriginationRestrictions, SMS_TerminationRestrictions,
      SPINIPIN, SPINITriggers, TDMADataFeaturesIndicator, TerminationRestrictionCode, TerminationTriggers,
      TriggerAddressList, UserGroup, NonPublicData, UserZoneData, CallingPartyCategory, LIRMode, ReceivedSignalQuality,
      ServiceRedirectionInfo, RoamingIndication, SenderIdentificationNumber, SMS_MessageWaitingIndicator,
      SystemAccessData]
  ReleaseCause:
    tag: 308
    type: unsigned
    names: {unspecified: 0, calling-Party: 1, called-Party: 2, commanded-Disconnect: 3}
  ReleaseReason:
    tag: 10
    type: unsigned
    names: {unspecified: 0, callOverClearForward: 1, callOverClearBackward: 2, handoffSuccessful: 3,
      handoffAbort-call-over: 4, handoffAbort-not-received: 5, abnormalMobileTermination: 6,
      abnormalSwitchTermination: 7, specialFeatureRelease: 8, sessionOverClearForward: 9, sessionOverClearBackward: 10,
      clearAllServicesForward: 11, clearAllServicesBackward: 12,
      anchor-MSC-was-removed-from-the-packet-data-session: 13, keep-MS-on-traffic-channel: 14}
  RemoteUserInteractionDirective: {parameters: [AnnouncementList*, DigitCollectionControl*]}
  RemoteUserInteractionDirectiveRes: {parameters: [Digits]}
  ReportType:
    tag: 44
    type: unsigned
    names: {not-used: 0, unspecified-security-violation: 1, mSID-ESN-mismatch: 2, rANDC-mismatch: 3, reserved: 4,
      sSD-update-failed: 5, reserved-6: 6, cOUNT-mismatch: 7, reserved-8: 8, unique-Challenge-failed: 9,
      unsolicited-Base-Station-Challenge: 10, sSD-Update-no-response: 11, cOUNT-Update-no-response: 12,
      unique-Challenge-no-response: 13, aUTHR-mismatch: 14, tERMTYP-mismatch: 15, missing-authentication-parameters: 16}
  RequiredParametersMask: {tag: 236, type: octets}
  ResetCircuit: {parameters: [InterMSCCircuitID*]}
  ResetCircuitRes: {parameters: [TrunkStatus*]}
  RestrictionDigits: {tag: 227, type: DigitsType}
  ResumePIC:
    tag: 266
    type: unsigned
    names: {continue-Call-Processing: 1, collect-Information-PIC: 2, analyze-Information-PIC: 3, select-Route-PIC: 4,
      authorize-Origination-Attempt-PIC: 5, authorize-Call-Setup-PIC: 6, send-Call-PIC: 7, o-Alerting-PIC: 8,
      o-Active-PIC: 9, o-Suspended-PIC: 10, o-Null-PIC: 11, select-Facility-PIC: 32, present-Call-PIC: 33,
      authorize-Termination-Attempt-PIC: 34, t-Alerting-PIC: 35, t-Active-PIC: 36, t-Suspended-PIC: 37, t-Null-PIC: 38}
  RoamerDatabaseVerificationRequest: {parameters: [InvokingNEType, MobileDirectoryNumber, MSCID, MSID, Range]}
  RoamerDatabaseVerificationRequestRes: {parameters: [TransactionCapability]}
  RoamingIndication: {tag: 239, type: octets}
  RoutingDigits: {tag: 150, type: DigitsType}
  RoutingRequest:
    parameters: [BillingID*, ElectronicSerialNumber*, MSCID*, SystemMyTypeCode*, AlertCode, CallingPartyName,
      CallingPartyNumberDigits1, CallingPartyNumberDigits2, CallingPartyNumberString1, CallingPartyNumberString2,
      CallingPartySubaddress, CDMAServiceOption, ControlChannelMode, DestinationDigits, DisplayText, DisplayText2,
      DMH_AccountCodeDigits, DMH_AlternateBillingDigits, DMH_BillingDigits, LegInformation, LocationAreaID,
      MobileDirectoryNumber, MSID*, MSCIdentificationNumber, NoAnswerTime, OneTimeFeatureIndicator, PC_SSN,
      PilotBillingID, PilotNumber, RedirectingNumberDigits, RedirectingNumberString, RedirectingPartyName,
      RedirectingSubaddress, SenderIdentificationNumber, TDMAServiceCode, TerminationTreatment, TerminationTriggers,
      TriggerAddressList, UserGroup, TransactionCapability, VoiceMailboxNumber, VoiceMailboxPIN]
  RoutingRequestRes:
    parameters: [MSCID*, AccessDeniedReason, BillingID, CDMAServiceOption, ConditionallyDeniedReason, Digits,
      MSCIdentificationNumber, PC_SSN, TDMAServiceCode]
  SCFOverloadGapInterval: {tag: 343, type: unsigned, names: {not-used: 0}}
  SMSDeliveryBackward:
    parameters: [InterMSCCircuitID*, MobileIdentificationNumber*, SMS_BearerData*, SMS_TeleserviceIdentifier*,
      ElectronicSerialNumber, SMS_ChargeIndicator, SMS_DestinationAddress, SMS_OriginalDestinationAddress,
      SMS_OriginalDestinationSubaddress, SMS_OriginalOriginatingAddress, SMS_OriginalOriginatingSubaddress,
      SMS_OriginatingAddress]
  SMSDeliveryBackwardRes: {parameters: [SMS_BearerData, SMS_CauseCode]}
  SMSDeliveryForward:
    parameters: [InterMSCCircuitID*, MobileIdentificationNumber*, SMS_BearerData*, SMS_TeleserviceIdentifier*,
      ElectronicSerialNumber*, SMS_ChargeIndicator, SMS_DestinationAddress, SMS_OriginalDestinationAddress,
      SMS_OriginalDestinationSubaddress, SMS_OriginalOriginatingAddress, SMS_OriginalOriginatingSubaddress,
      SMS_OriginatingAddress]
  SMSDeliveryForwardRes: {parameters: [SMS_BearerData, SMS_CauseCode]}
  SMSDeliveryPointToPoint:
    parameters: [SMS_BearerData*, SMS_TeleserviceIdentifier*, ActionCode, CDMAServingOneWayDelay2,
      ElectronicSerialNumber, MEID, InterMessageTime, MSCID, IMSI, MobileIdentificationNumber, NewlyAssignedIMSI,
      NewlyAssignedMIN, NewMINExtension, ServiceIndicator, SMS_ChargeIndicator, SMS_DestinationAddress,
      SMS_MessageCount, SMS_NotificationIndicator, SMS_OriginalDestinationAddress, SMS_OriginalDestinationSubaddress,
      SMS_OriginalOriginatingAddress, SMS_OriginalOriginatingSubaddress, SMS_OriginatingAddress, Teleservice_Priority,
      TemporaryReferenceNumber]
  SMSDeliveryPointToPointAck: {parameters: [InterMSCCircuitID*, MSID, SMS_BearerData, SMS_CauseCode, SMS_TransactionID]}
  SMSDeliveryPointToPointRes:
    parameters: [ActionCode, AuthorizationDenied, DenyAccess, ElectronicSerialNumber, MEID, MobileStationMSID, MSCID,
      ServingCellID, SMS_BearerData, SMS_CauseCode, SystemCapabilities]
  SMSNotification:
    parameters: [ElectronicSerialNumber*, MSID, MobileDirectoryNumber, SMS_AccessDeniedReason, SMS_Address,
      SMS_TeleserviceIdentifier, MEID]
  SMSNotificationRes: {parameters: [SMS_MessageCount]}
  SMSRequest:
    parameters: [MSID, ElectronicSerialNumber, MobileDirectoryNumber, ServiceIndicator, SMS_NotificationIndicator,
      SMS_TeleserviceIdentifier]
  SMSRequestRes:
    parameters: [ElectronicSerialNumber, MSID, SMS_AccessDeniedReason, SMS_Address, SMS_CauseCode,
      TransactionCapability]
  SMS_AccessDeniedReason: {tag: 152, type: octets}
  SMS_Address: {tag: 104, type: DigitsType}
  SMS_BearerData: {tag: 105, type: octets}
  SMS_CauseCode: {tag: 153, type: octets}
  SMS_ChargeIndicator: {tag: 106, type: octets}
  SMS_DestinationAddress: {tag: 107, type: DigitsType}
  SMS_MessageCount: {tag: 108, type: octets}
  SMS_MessageWaitingIndicator: {tag: 118, type: "null"}
  SMS_NotificationIndicator: {tag: 109, type: octets}
  SMS_OriginalDestinationAddress: {tag: 110, type: DigitsType}
  SMS_OriginalDestinationSubaddress: {tag: 111, type: Subaddress}
  SMS_OriginalOriginatingAddress: {tag: 112, type: DigitsType}
  SMS_OriginalOriginatingSubaddress: {tag: 113, type: Subaddress}
  SMS_OriginatingAddress: {tag: 114, type: DigitsType}
  SMS_OriginationRestrictions: {tag: 115, type: sms_origination}
  SMS_TeleserviceIdentifier: {tag: 116, type: octets}
  SMS_TerminationRestrictions: {tag: 117, type: sms_termination}
  SMS_TransactionID: {tag: 302, type: octets}
  SOCStatus: {tag: 205, type: octets}
  SPINIPIN: {tag: 154, type: DigitsType}
  SPINITriggers: {tag: 155, type: origination_triggers}
  SRFDirective: {parameters: [AnnouncementList, DigitCollectionControl, ExecuteScript, MobileDirectoryNumber]}
  SRFDirectiveRes: {parameters: [Digits, ScriptResult]}
  SSDNotShared: {tag: 52, type: unsigned, names: {not-used: 0, discard-SSD: 1}}
  SSDUpdateReport: {tag: 156, type: octets}
  ScriptArgument: {tag: 267, type: octets}
  ScriptName: {tag: 268, type: octets}
  ScriptResult: {tag: 269, type: octets}
  Search: {parameters: [DatabaseKey*, ServiceDataAccessElementList*]}
  SearchRes: {parameters: [ServiceDataAccessElementList*]}
  SeizeResource: {parameters: [PreferredLanguageIndicator, PrivateSpecializedResource, SpecializedResource]}
  SeizeResourceRes: {parameters: [DestinationDigits*]}
  SeizureType: {tag: 15, type: unsigned, names: {unspecified: 0, loop-back: 1}}
  SenderIdentificationNumber: {tag: 103, type: DigitsType}
  ServiceDataAccessElement: {tag: 270, parameters: [DataAccessElementList*, ServiceID]}
  ServiceDataAccessElementList: {tag: 271, sequence_of: ServiceDataAccessElement}
  ServiceDataResult: {tag: 272, parameters: [DataUpdateResultList*, ServiceID]}
  ServiceDataResultList: {tag: 273, sequence_of: ServiceDataResult}
  ServiceID: {tag: 246, type: octets}
  ServiceIndicator: {tag: 193, type: octets}
  ServiceManagementSystemGapInterval: {tag: 344, type: unsigned, names: {not-used: 0}}
  ServiceRedirectionCause: {tag: 237, type: octets}
  ServiceRedirectionInfo: {tag: 238, type: octets}
  ServiceRequest:
    parameters: [ServiceID*, AccessDeniedReason, ACGEncountered, AvailabilityType, BillingID, CallingPartyName,
      CallingPartyNumberDigits1, CallingPartyNumberDigits2, CallingPartySubaddress, CarrierDigits,
      ConditionallyDeniedReason, DataAccessElementList, DestinationDigits, Digits, DMH_RedirectionIndicator,
      DMH_ServiceID, ElectronicSerialNumber, ExtendedMSCID, FeatureIndicator, GroupInformation, LegInformation,
      LocationAreaID, MobileDirectoryNumber, MSCID, MSCIdentificationNumber, MSID, PC_SSN, PilotBillingID, PilotNumber,
      PreferredLanguageIndicator, RedirectingPartyName, RedirectingNumberDigits, RedirectingSubaddress,
      RedirectionReason, RoutingDigits, SenderIdentificationNumber, ServingCellID, SystemMyTypeCode,
      TerminationAccessType, TimeDateOffset, TimeOfDay, TransactionCapability, TriggerType, WINCapability]
  ServiceRequestRes:
    parameters: [AccessDeniedReason, ActionCode, AlertCode, AnnouncementList, CallingPartyName,
      CallingPartyNumberString1, CallingPartyNumberString2, CallingPartySubaddress, CarrierDigits, Digits, DisplayText,
      DisplayText2, DMH_AccountCodeDigits, DMH_AlternateBillingDigits, DMH_BillingDigits, DMH_ChargeInformation,
      DMH_RedirectionIndicator, DMH_ServiceID, GroupInformation, MobileDirectoryNumber, NoAnswerTime,
      RedirectingNumberDigits, RedirectingNumberString, RedirectingSubaddress, ResumePIC, RoutingDigits,
      TerminationList, TriggerAddressList]
  ServicesResult: {tag: 204, type: octets}
  ServingCellID: {tag: 2, type: octets}
  SetupResult: {tag: 151, type: octets}
  SharedSecretData: {tag: 46, type: octets}
  SignalQuality:
    tag: 11
    type: integer
    values: [0..255]
    names: {not-a-usable-signal: 0, treat-as-Not-a-usable-signal: 1, treat-as-Not-a-usable-signal-2: 2,
      treat-as-Not-a-usable-signal-3: 3, treat-as-Not-a-usable-signal-4: 4, treat-as-Not-a-usable-signal-5: 5,
      treat-as-Not-a-usable-signal-6: 6, treat-as-Not-a-usable-signal-7: 7, treat-as-Not-a-usable-signal-8: 8,
      usable-signal-range: 9, usable-signal-range-245: 245, treat-the-same-as-interference: 246,
      treat-the-same-as-interference-247: 247, treat-the-same-as-interference-248: 248,
      treat-the-same-as-interference-249: 249, treat-the-same-as-interference-250: 250,
      treat-the-same-as-interference-251: 251, treat-the-same-as-interference-252: 252,
      treat-the-same-as-interference-253: 253, treat-the-same-as-interference-254: 254, interference: 255}
  SignalingMessageEncryptionKey: {tag: 45, type: octets}
  SignalingMessageEncryptionReport: {tag: 194, type: octets}
  SpecializedResource: {tag: 274, type: octets}
  StationClassMark: {tag: 18, type: octets}
  StatusRequest: {parameters: [MSID*, Record_Type*]}
  StatusRequestRes: {parameters: [Information_Record]}
  Subaddress: {type: octets}
  SuspiciousAccess: {tag: 285, type: unsigned, names: {not-used: 0, anomalous-Digits: 1, unspecified: 2}}
  SystemAccessData: {tag: 56, type: octets}
  SystemAccessType:
    tag: 34
    type: unsigned
    names: {not-used: 0, unspecified: 1, flash-request: 2, autonomous-registration: 3, call-origination: 4,
      page-response: 5, no-access: 6, power-down-registration: 7, sms-page-response: 8, otasp: 9}
  SystemCapabilities: {tag: 49, type: system_capabilities}
  SystemMyTypeCode:
    tag: 22
    type: unsigned
    names: {not-used: 0, eDS: 1, astronet: 2, lucent-Technologies: 3, ericsson: 4, gTE: 5, motorola: 6, nEC: 7,
      nORTEL: 8, novAtel: 9, plexsys: 10, digital-Equipment-Corp: 11, iNET: 12, bellcore: 13, alcatel-SEL: 14,
      compaq: 15, qUALCOMM: 16, aldiscon: 17, celcore: 18, tELOS: 19, aDI-Limited: 20, coral-Systems: 21,
      synacom-Technology: 22, dSC: 23, mCI: 24, newNet: 25, sema-Group-Telecoms: 26,
      lG-Information-and-Communications: 27, cBIS: 28, siemens: 29, samsung-Electronics: 30, readyCom-Inc: 31,
      aG-Communication-Systems: 32, hughes-Network-Systems: 33, phoenix-Wireless-Group: 34}
  SystemOperatorCode: {tag: 206, type: octets}
  TAnswer:
    parameters: [BillingID*, ElectronicSerialNumber, MSCID*, MSID, TimeDateOffset, TimeOfDay*, TransactionCapability*,
      TriggerType*, WINCapability*, LocationAreaID, MobileDirectoryNumber, FeatureIndicator, MSCIdentificationNumber,
      ServingCellID, SystemMyTypeCode, TerminationAccessType]
  TBusy:
    parameters: [BillingID*, MSCID*, TransactionCapability*, TriggerType*, WINCapability*, ACGEncountered,
      CallingPartyNumberDigits1, CallingPartyNumberDigits2, CallingPartySubaddress, ElectronicSerialNumber,
      GroupInformation, LegInformation, LocationAreaID, MobileDirectoryNumber, MSCIdentificationNumber, MSID,
      OneTimeFeatureIndicator, PilotBillingID, PilotNumber, PreferredLanguageIndicator, RedirectingNumberDigits,
      RedirectingSubaddress, RedirectionReason, ServingCellID, SystemMyTypeCode, TerminationAccessType]
  TBusyRes:
    parameters: [AccessDeniedReason, ActionCode, AnnouncementList, CallingPartyNumberString1, CallingPartyNumberString2,
      CarrierDigits, DisplayText, DMH_AlternateBillingDigits, DMH_BillingDigits, DMH_RedirectionIndicator,
      DMH_ServiceID, GroupInformation, OneTimeFeatureIndicator, PilotNumber, PreferredLanguageIndicator,
      RedirectingNumberDigits, ResumePIC, RoutingDigits, TerminationList, TerminationTriggers, TriggerAddressList]
  TDMABandwidth: {tag: 220, type: octets}
  TDMABurstIndicator: {tag: 31, type: octets}
  TDMACallMode: {tag: 29, type: octets}
  TDMAChannelData: {tag: 28, type: octets}
  TDMADataFeaturesIndicator: {tag: 221, type: octets}
  TDMADataMode: {tag: 222, type: octets}
  TDMAServiceCode: {tag: 178, type: octets}
  TDMATerminalCapability: {tag: 179, type: octets}
  TDMAVoiceCoder: {tag: 180, type: octets}
  TDMAVoiceMode: {tag: 223, type: octets}
  TDMA_MAHORequest: {tag: 364, type: octets}
  TDMA_MAHO_CELLID: {tag: 359, type: octets}
  TDMA_MAHO_CHANNEL: {tag: 360, type: octets}
  TDMA_TimeAlignment: {tag: 362, type: octets}
  TDisconnect:
    parameters: [BillingID*, ElectronicSerialNumber, MSCID*, MSID, TimeDateOffset, TimeOfDay*, TriggerType*,
      CallingPartyNumberDigits1, CallingPartyNumberDigits2, LocationAreaID, MobileDirectoryNumber,
      MSCIdentificationNumber, ReleaseCause, ServingCellID, SystemMyTypeCode]
  TDisconnectRes: {parameters: [DMH_ServiceID]}
  TMSIDirective:
    parameters: [ElectronicSerialNumber*, MSCID*, NetworkTMSIExpirationTime*, NewNetworkTMSI*, LocationAreaID,
      NetworkTMSI]
  TMSIDirectiveRes: {parameters: [DenyAccess, ElectronicSerialNumber, MSCID, ReasonList, MEID]}
  TNoAnswer:
    parameters: [BillingID*, MSCID*, TransactionCapability*, TriggerType*, WINCapability*, ACGEncountered,
      CallingPartyNumberDigits1, CallingPartyNumberDigits2, CallingPartySubaddress, ElectronicSerialNumber,
      GroupInformation, LegInformation, LocationAreaID, MobileDirectoryNumber, MSCIdentificationNumber, MSID,
      OneTimeFeatureIndicator, PilotBillingID, PilotNumber, PreferredLanguageIndicator, RedirectingNumberDigits,
      RedirectingSubaddress, RedirectionReason, ServingCellID, SystemMyTypeCode, TerminationAccessType]
  TNoAnswerRes:
    parameters: [AccessDeniedReason, ActionCode, AnnouncementList, CallingPartyNumberString1, CallingPartyNumberString2,
      CarrierDigits, DisplayText, DMH_AccountCodeDigits, DMH_AlternateBillingDigits, DMH_BillingDigits,
      DMH_RedirectionIndicator, DMH_ServiceID, GroupInformation, OneTimeFeatureIndicator, PilotNumber,
      PreferredLanguageIndicator, RedirectingNumberDigits, ResumePIC, RoutingDigits, TerminationList,
      TerminationTriggers, TriggerAddressList]
  TargetCellID: {tag: 3, type: octets}
  TargetCellIDList: {tag: 207, parameters: [TargetCellID*, {TargetCellID_2: TargetCellID}]}
  TargetMeasurementInformation: {tag: 157, parameters: [TargetCellID*, SignalQuality*]}
  TargetMeasurementList: {tag: 157, sequence_of: TargetMeasurementInformation}
  Teleservice_Priority: {tag: 290, type: octets}
  TemporaryReferenceNumber: {tag: 195, type: MINType}
  TerminalType:
    tag: 47
    type: unsigned
    names: {not-used: 0, not-distinguished: 1, iS-54-B: 2, iS-136: 3, j-STD-011: 4,
      iS-136-A-or-TIA-EIA-136-Revision-0: 5, tIA-EIA-136-A: 6, iA-EIA-136-B: 7, iS-95: 32, iS-95B: 33, j-STD-008: 34,
      tIA-EIA-95-B: 35, iS-2000: 36, iS-88: 64, iS-94: 65, iS-91: 66, j-STD-014: 67, tIA-EIA-553-A: 68, iS-91-A: 69}
  TerminationAccessType: {tag: 119, type: octets}
  TerminationList: {tag: 120, set_of: TerminationList_item}
  TerminationList_item:
    choice:
      IntersystemTermination: IntersystemTermination
      LocalTermination: LocalTermination
      PSTNTermination: PSTNTermination
  TerminationRestrictionCode:
    tag: 24
    type: unsigned
    names: {not-used: 0, termination-denied: 1, unrestricted: 2, the-treatment-for-this-value-is-not-specified: 3}
  TerminationTreatment: {tag: 121, type: octets}
  TerminationTriggers: {tag: 122, type: termination_triggers}
  TimeDateOffset: {tag: 275, type: octets}
  TimeOfDay: {tag: 309, type: integer}
  TransactionCapability: {tag: 123, type: transaction_capability}
  TransferToNumberRequest:
    parameters: [ElectronicSerialNumber*, MSID, RedirectionReason*, SystemMyTypeCode*, ACGEncountered, BillingID,
      CallingPartyName, CallingPartyNumberDigits1, CallingPartyNumberDigits2, CallingPartySubaddress, CDMAServiceOption,
      GroupInformation, LegInformation, MSCID, MSCIdentificationNumber, PilotBillingID, PilotNumber,
      SenderIdentificationNumber, TDMAServiceCode, TransactionCapability, WINCapability, MEID]
  TransferToNumberRequestRes:
    parameters: [Digits, AccessDeniedReason, ActionCode, AnnouncementList, CallingPartyNumberString1,
      CallingPartyNumberString2, CallingPartySubaddress, {Digits_2: Digits}, DisplayText, DisplayText2,
      DMH_AccountCodeDigits, DMH_AlternateBillingDigits, DMH_BillingDigits, DMH_RedirectionIndicator, DMH_ServiceID,
      GroupInformation, MobileDirectoryNumber, NoAnswerTime, PreferredLanguageIndicator, RedirectingNumberDigits,
      RedirectingNumberString, RedirectingSubaddress, TerminationList, TerminationTriggers, TriggerAddressList]
  TriggerAddressList: {tag: 276, parameters: [TriggerList*, {TriggerList_2: TriggerList}]}
  TriggerCapability: {tag: 277, type: trigger_capability}
  TriggerList: {tag: 278, parameters: [DestinationAddress*, WIN_TriggerList*]}
  TriggerType:
    tag: 279
    type: unsigned
    names: {all-Calls: 1, double-Introducing-Star: 2, single-Introducing-Star: 3,
      reserved-for-Home-System-Feature-Code: 4, double-Introducing-Pound: 5, single-Introducing-Pound: 6,
      revertive-Call: 7, a0-Digit: 8, a1-Digit: 9, a2-Digit: 10, a3-Digit: 11, a4-Digit: 12, a5-Digit: 13, a6-Digit: 14,
      a7-Digit: 15, a8-Digit: 16, a9-Digit: 17, a10-Digit: 18, a11-Digit: 19, a12-Digit: 20, a13-Digit: 21,
      a14-Digit: 22, a15-Digit: 23, local-Call: 24, intra-LATA-Toll-Call: 25, inter-LATA-Toll-Call: 26,
      world-Zone-Call: 27, international-Call: 28, unrecognized-Number: 29, prior-Agreement: 30,
      specific-Called-Party-Digit-String: 31, mobile-Termination: 32, advanced-Termination: 33, location: 34,
      locally-Allowed-Specific-Digit-String: 35, origination-Attempt-Authorized: 36,
      calling-Routing-Address-Available: 37, initial-Termination: 38, called-Routing-Address-Available: 39,
      o-Answer: 40, o-Disconnect: 41, o-Called-Party-Busy: 42, o-No-Answer: 43, terminating-Resource-Available: 64,
      t-Busy: 65, t-No-Answer: 66, t-No-Page-Response: 67, t-Routable: 68, t-Answer: 69, t-Disconnect: 70,
      reserved-for-TDP-R-DP-Type-value: 220, reserved-for-TDP-N-DP-Type-value: 221,
      reserved-for-EDP-R-DP-Type-value: 222, reserved-for-EDP-N-DP-Type-value: 223}
  TrunkStatus: {tag: 16, type: unsigned, names: {idle: 0, blocked: 1}}
  TrunkTest: {parameters: [InterMSCCircuitID*, SeizureType*]}
  TrunkTestDisconnect: {parameters: [InterMSCCircuitID*]}
  Unblocking: {parameters: [InterMSCCircuitID*]}
  UniqueChallengeReport: {tag: 124, type: octets}
  UnreliableCallData: {parameters: [ControlNetworkID*, MSCID*]}
  UnreliableRoamerDataDirective: {parameters: [MSCID, SenderIdentificationNumber]}
  UnsolicitedResponse:
    parameters: [BillingID*, ElectronicSerialNumber*, MobileIdentificationNumber*, CDMAServiceOption, Digits,
      ExtendedMSCID, ExtendedSystemMyTypeCode, PC_SSN, SystemAccessType, TDMAServiceCode, MEID]
  UnsolicitedResponseRes:
    parameters: [AccessDeniedReason, AlertCode, BillingID, CallingPartyName, CallingPartyNumberDigits1,
      CallingPartyNumberDigits2, CallingPartyNumberString1, CallingPartyNumberString2, CallingPartySubaddress,
      DisplayText, DisplayText2, DMH_AccountCodeDigits, DMH_AlternateBillingDigits, DMH_BillingDigits, ExtendedMSCID,
      ExtendedSystemMyTypeCode, LegInformation, MobileDirectoryNumber, MSCIdentificationNumber, OneTimeFeatureIndicator,
      PC_SSN, PilotBillingID, PilotNumber, PreferredLanguageIndicator, RedirectingNumberDigits, RedirectingNumberString,
      RedirectingPartyName, RedirectingSubaddress, TerminationTreatment, TerminationTriggers, TriggerAddressList]
  UpdateCount: {tag: 51, type: unsigned, names: {not-used: 0, update-COUNT: 1}}
  UserGroup: {tag: 208, type: octets}
  UserZoneData: {tag: 209, type: octets}
  Vertical_Velocity: {tag: 380, type: octets}
  VoiceMailboxNumber: {tag: 160, type: DigitsType}
  VoiceMailboxPIN: {tag: 159, type: DigitsType}
  VoicePrivacyMask: {tag: 48, type: octets}
  VoicePrivacyReport: {tag: 196, type: octets}
  WINCapability: {tag: 280, parameters: [TriggerCapability, WINOperationsCapability]}
  WINOperationsCapability: {tag: 281, type: win_operations}
  WIN_TriggerList: {tag: 283, type: trigger_list}
