# ANSI-41 (TIA-41) with the WIN operations of IS-771 and IS-826. A * marks a mandatory parameter.
# docs/dictionaries.md lists what no source confirmed.
format: 1
name: ansi41
description: ANSI-41 mobile application part and Wireless Intelligent Network
extends: standard/ansi41
tcap: ansi
subsystems: [5, 6, 7, 8, 10, 11, 238, 239]

operations:
  QualificationRequest:  # QUALREQ
    code: 0x0906
    argument: {parameters: [ElectronicSerialNumber*, MSID*, QualificationInformationCode*, SystemMyTypeCode*,
      LocationAreaID, MSCID, SenderIdentificationNumber, SystemAccessType, TerminalType, TransactionCapability,
      WINCapability], optional_from: QualificationRequest}
    result: {parameters: [SystemMyTypeCode*, AuthorizationDenied, AuthorizationPeriod, Digits_Carrier,
      Digits: Digits_Destination, MSCID, Profile], optional_from: QualificationRequestRes}
  QualificationDirective:  # QUALDIR
    code: 0x0907
    argument: {parameters: [ElectronicSerialNumber*, MSID*, QualificationInformationCode*, SystemMyTypeCode*,
      AuthorizationDenied, AuthorizationPeriod, Digits_Carrier, Digits: Digits_Destination, LocationAreaID, Profile,
      SenderIdentificationNumber], optional_from: QualificationDirective}
    result: {parameters: []}
  RegistrationNotification:  # REGNOT
    code: 0x090d
    argument: {parameters: [ElectronicSerialNumber*, MSID*, MSCID*, QualificationInformationCode*, SystemMyTypeCode*,
      LocationAreaID, MSCIdentificationNumber, PC_SSN, SenderIdentificationNumber, SMS_Address, SystemAccessType,
      SystemCapabilities, TerminalType, TransactionCapability, WINCapability], optional_from: RegistrationNotification}
    result: {parameters: [SystemMyTypeCode*, AuthorizationDenied, AuthorizationPeriod, Digits_Carrier,
      Digits: Digits_Destination, MSCID, MSID, Profile, SenderIdentificationNumber],
      optional_from: RegistrationNotificationRes}
  RegistrationCancellation:  # REGCANC
    code: 0x090e
    argument: {parameters: [ElectronicSerialNumber*, MobileIdentificationNumber*, CancellationType,
      SenderIdentificationNumber], optional_from: RegistrationCancellation}
    result: {parameters: [CallHistoryCount, CancellationDenied], optional_from: RegistrationCancellationRes}
  LocationRequest:  # LOCREQ
    code: 0x090f
    argument: {parameters: [BillingID*, Digits*, MSCID*, SystemMyTypeCode*, CallingPartyNumberDigits1,
      CallingPartyNumberDigits2, CallingPartySubaddress, MSCIdentificationNumber, PC_SSN, RedirectingNumberDigits,
      RedirectingPartyName, RedirectingSubaddress, SenderIdentificationNumber, TerminationAccessType,
      TransactionCapability, TriggerType, WINCapability], optional_from: LocationRequest}
    result: {parameters: [ElectronicSerialNumber*, MobileIdentificationNumber*, MSCID*, AccessDeniedReason,
      AnnouncementList, CallingPartyNumberString1, CallingPartyNumberString2, Digits_Carrier,
      Digits: Digits_Destination, DisplayText, DMH_AccountCodeDigits, DMH_AlternateBillingDigits, DMH_BillingDigits,
      DMH_RedirectionIndicator, DMH_ServiceID, GroupInformation, MobileDirectoryNumber, NoAnswerTime,
      OneTimeFeatureIndicator, PC_SSN, PreferredLanguageIndicator, RedirectingNumberDigits, RedirectingNumberString,
      RedirectingSubaddress, RoutingDigits, TerminationList, TerminationTriggers, TriggerAddressList],
      optional_from: LocationRequestRes}
  RoutingRequest:  # ROUTREQ
    code: 0x0910
    argument: {parameters: [BillingID*, ElectronicSerialNumber*, MSID*, MSCID*, SystemMyTypeCode*, AlertCode,
      CallingPartyName, CallingPartyNumberDigits1, CallingPartyNumberDigits2, CallingPartyNumberString1,
      CallingPartyNumberString2, CallingPartySubaddress, DestinationDigits, DisplayText, DMH_AccountCodeDigits,
      DMH_AlternateBillingDigits, DMH_BillingDigits, LegInformation, LocationAreaID, MobileDirectoryNumber,
      MSCIdentificationNumber, NoAnswerTime, OneTimeFeatureIndicator, PC_SSN, PilotBillingID, PilotNumber,
      RedirectingNumberDigits, RedirectingNumberString, RedirectingPartyName, RedirectingSubaddress,
      SenderIdentificationNumber, TerminationTreatment, TerminationTriggers, TransactionCapability, TriggerAddressList],
      optional_from: RoutingRequest}
    result: {parameters: [MSCID*, AccessDeniedReason, BillingID, Digits: Digits_Destination, MSCIdentificationNumber,
      PC_SSN], optional_from: RoutingRequestRes}
  FeatureRequest:  # FEATREQ
    code: 0x0911
    argument: {parameters: [Digits*, ElectronicSerialNumber*, MSID*, BillingID, CallingPartyName,
      CallingPartyNumberDigits1, CallingPartyNumberDigits2, CallingPartySubaddress, ConferenceCallingIndicator,
      MobileDirectoryNumber, MSCID, MSCIdentificationNumber, OneTimeFeatureIndicator, PC_SSN,
      SenderIdentificationNumber, SystemMyTypeCode, TransactionCapability], optional_from: FeatureRequest}
    result: {parameters: [FeatureResult*, AccessDeniedReason, ActionCode, AnnouncementList, CallingPartyNumberString1,
      CallingPartyNumberString2, CallingPartySubaddress, CarrierDigits, ConferenceCallingIndicator, Digits, DisplayText,
      DMH_AccountCodeDigits, DMH_AlternateBillingDigits, DMH_BillingDigits, DMH_RedirectionIndicator, GroupInformation,
      MobileDirectoryNumber, NoAnswerTime, OneTimeFeatureIndicator, PilotNumber, PreferredLanguageIndicator,
      RedirectingNumberDigits, RedirectingNumberString, RedirectingSubaddress, ResumePIC, RoutingDigits,
      TerminationList, TerminationTriggers, TriggerAddressList], optional_from: FeatureRequestRes}
  TransferToNumberRequest:  # TRANUMREQ
    code: 0x0917
    argument: {parameters: [ElectronicSerialNumber*, MSID*, RedirectionReason*, SystemMyTypeCode*, BillingID,
      CallingPartyName, CallingPartyNumberDigits1, CallingPartyNumberDigits2, CallingPartySubaddress, GroupInformation,
      LegInformation, MSCID, MSCIdentificationNumber, PilotBillingID, PilotNumber, SenderIdentificationNumber,
      TransactionCapability, WINCapability], optional_from: TransferToNumberRequest}
    result: {parameters: [Digits: Digits_Destination*, AccessDeniedReason, ActionCode, AnnouncementList,
      CallingPartyNumberString1, CallingPartyNumberString2, CallingPartySubaddress, DisplayText, DMH_AccountCodeDigits,
      DMH_AlternateBillingDigits, DMH_BillingDigits, DMH_RedirectionIndicator, DMH_ServiceID, GroupInformation,
      MobileDirectoryNumber, NoAnswerTime, PreferredLanguageIndicator, RedirectingNumberDigits, RedirectingNumberString,
      RedirectingSubaddress, TerminationList, TerminationTriggers, TriggerAddressList],
      optional_from: TransferToNumberRequestRes}
  AuthenticationRequest:  # AUTHREQ
    code: 0x091c
    argument: {parameters: [ElectronicSerialNumber*, MSID*, MSCID*, SystemAccessType*, SystemCapabilities*,
      AuthenticationResponse, CallHistoryCount, Digits, PC_SSN, RandomVariable, SenderIdentificationNumber,
      TerminalType, TransactionCapability], optional_from: AuthenticationRequest}
    result: {parameters: [CallHistoryCount, CarrierDigits, DenyAccess, DestinationDigits, MobileIdentificationNumber,
      RoutingDigits], optional_from: AuthenticationRequestRes}
  OriginationRequest:  # ORREQ
    code: 0x092f
    argument: {parameters: [BillingID*, Digits*, ElectronicSerialNumber*, MSID*, MSCID*, OriginationTriggers*,
      TransactionCapability*, CallingPartyName, CallingPartyNumberDigits1, CallingPartyNumberDigits2,
      CallingPartySubaddress, LocationAreaID, MobileDirectoryNumber, MSCIdentificationNumber, OneTimeFeatureIndicator,
      PC_SSN, PreferredLanguageIndicator, SenderIdentificationNumber, ServingCellID, TriggerType, WINCapability],
      optional_from: OriginationRequest}
    result: {parameters: [AccessDeniedReason, ActionCode, AnnouncementList, CallingPartyNumberString1,
      CallingPartyNumberString2, CallingPartySubaddress, CarrierDigits, Digits, DisplayText, DMH_AccountCodeDigits,
      DMH_AlternateBillingDigits, DMH_BillingDigits, DMH_RedirectionIndicator, DMH_ServiceID, GroupInformation,
      MobileDirectoryNumber, NoAnswerTime, OneTimeFeatureIndicator, PilotNumber, PreferredLanguageIndicator,
      RedirectingNumberDigits, RedirectingNumberString, RedirectingSubaddress, ResumePIC, RoutingDigits,
      TerminationList, TerminationTriggers, TriggerAddressList], optional_from: OriginationRequestRes}
  SMSDeliveryPointToPoint:  # SMDPP
    code: 0x0935
    argument: {parameters: [SMS_BearerData*, SMS_TeleserviceIdentifier*, ElectronicSerialNumber, MSCID, MSID,
      SMS_DestinationAddress, SMS_MessageCount, SMS_NotificationIndicator, SMS_OriginalDestinationAddress,
      SMS_OriginalOriginatingAddress, SMS_OriginatingAddress], optional_from: SMSDeliveryPointToPoint}
    result: {parameters: [SMS_BearerData, SMS_CauseCode], optional_from: SMSDeliveryPointToPointRes}
  SMSRequest:  # SMSREQ
    code: 0x0937
    argument: {parameters: [ElectronicSerialNumber, MobileDirectoryNumber, MSID, SMS_NotificationIndicator,
      SMS_TeleserviceIdentifier], optional_from: SMSRequest}
    result: {parameters: [ElectronicSerialNumber, MSID, SMS_AccessDeniedReason, SMS_Address, SMS_CauseCode,
      TransactionCapability]}
  AnalyzedInformation:  # ANLYZD
    code: 0x0940
    argument: {parameters: [BillingID*, Digits*, MSCID*, TransactionCapability*, TriggerType*, WINCapability*,
      CallingPartyName, CallingPartyNumberDigits1, CallingPartyNumberDigits2, CallingPartySubaddress, CarrierDigits,
      ConferenceCallingIndicator, DestinationDigits, DMH_RedirectionIndicator, ElectronicSerialNumber, LocationAreaID,
      MobileDirectoryNumber, MSCIdentificationNumber, MSID, OneTimeFeatureIndicator, PreferredLanguageIndicator,
      RedirectingNumberDigits, RedirectingPartyName, RedirectingSubaddress, RoutingDigits, ServingCellID,
      SystemMyTypeCode, TerminationAccessType, TimeDateOffset, TimeOfDay], optional_from: AnalyzedInformation}
    result: {parameters: [AccessDeniedReason, ActionCode, AnnouncementList, CarrierDigits, ConferenceCallingIndicator,
      Digits, DisplayText, DMH_AccountCodeDigits, DMH_AlternateBillingDigits, DMH_BillingDigits,
      DMH_RedirectionIndicator, DMH_ServiceID, NoAnswerTime, OneTimeFeatureIndicator, RedirectingNumberDigits,
      ResumePIC, RoutingDigits, TerminationList, TerminationTriggers, TriggerAddressList]}
  ConnectionFailureReport:  # CONNFAILRPT
    code: 0x0941
    argument: {parameters: [FailureType*, FailureCause]}
  ConnectResource:  # CONNRES
    code: 0x0942
    argument: {parameters: [DestinationDigits*, CarrierDigits, RoutingDigits]}
  DisconnectResource:  # DISCONNRES
    code: 0x0943
    argument: {parameters: []}
  FacilitySelectedAndAvailable:  # FAVAIL
    code: 0x0944
    argument: {parameters: [BillingID*, MSCID*, TransactionCapability*, TriggerType*, WINCapability*, CallingPartyName,
      CallingPartyNumberDigits1, CallingPartyNumberDigits2, CallingPartySubaddress, Digits, ElectronicSerialNumber,
      GroupInformation, LegInformation, LocationAreaID, MobileDirectoryNumber, MSCIdentificationNumber, MSID,
      OneTimeFeatureIndicator, PilotBillingID, PilotNumber, PreferredLanguageIndicator, RedirectingNumberDigits,
      RedirectingPartyName, RedirectingSubaddress, ServingCellID, SystemMyTypeCode, TerminationAccessType],
      optional_from: FacilitySelectedAndAvailable}
    result: {parameters: [AccessDeniedReason, ActionCode, AlertCode, DisplayText, DMH_AccountCodeDigits,
      DMH_AlternateBillingDigits, DMH_BillingDigits, DMH_RedirectionIndicator, DMH_ServiceID, NoAnswerTime,
      OneTimeFeatureIndicator, ResumePIC, TerminationTriggers, TriggerAddressList],
      optional_from: FacilitySelectedAndAvailableRes}
  InstructionRequest:  # INSTREQ
    code: 0x0945
    argument: {parameters: []}
    result: {parameters: []}
  Modify:  # MODIFY
    code: 0x0946
    argument: {parameters: [DatabaseKey*, ModificationRequestList*]}
    result: {parameters: [ModificationResultList*]}
  ResetTimer:  # RESETTIMER
    code: 0x0947
    argument: {parameters: []}
  Search:  # SEARCH
    code: 0x0948
    argument: {parameters: [DatabaseKey*, ServiceDataAccessElementList*]}
    result: {parameters: [ServiceDataAccessElementList*]}
  SeizeResource:  # SEIZERES
    code: 0x0949
    argument: {parameters: [PreferredLanguageIndicator, PrivateSpecializedResource, SpecializedResource]}
    result: {parameters: [DestinationDigits*, CarrierDigits, RoutingDigits]}
  SRFDirective:  # SRFDIR
    code: 0x094a
    argument: {parameters: [AnnouncementList, DigitCollectionControl, ExecuteScript, MobileDirectoryNumber]}
    result: {parameters: [Digits, ScriptResult]}
  TBusy:  # TBUSY
    code: 0x094b
    argument: {parameters: [BillingID*, MSCID*, TransactionCapability*, TriggerType*, WINCapability*,
      CallingPartyNumberDigits1, CallingPartyNumberDigits2, CallingPartySubaddress, ElectronicSerialNumber,
      GroupInformation, LegInformation, LocationAreaID, MobileDirectoryNumber, MSCIdentificationNumber, MSID,
      OneTimeFeatureIndicator, PilotBillingID, PilotNumber, PreferredLanguageIndicator, RedirectingNumberDigits,
      RedirectingSubaddress, RedirectionReason, ServingCellID, SystemMyTypeCode, TerminationAccessType],
      optional_from: TBusy}
    result: {parameters: [AccessDeniedReason, ActionCode, AnnouncementList, CallingPartyNumberString1,
      CallingPartyNumberString2, CarrierDigits, DisplayText, DMH_AccountCodeDigits, DMH_AlternateBillingDigits,
      DMH_BillingDigits, DMH_RedirectionIndicator, DMH_ServiceID, GroupInformation, OneTimeFeatureIndicator,
      PilotNumber, PreferredLanguageIndicator, RedirectingNumberDigits, ResumePIC, RoutingDigits, TerminationList,
      TerminationTriggers, TriggerAddressList]}
  TNoAnswer:  # TNOANSWER
    code: 0x094c
    argument: {parameters: [BillingID*, MSCID*, TransactionCapability*, TriggerType*, WINCapability*,
      CallingPartyNumberDigits1, CallingPartyNumberDigits2, CallingPartySubaddress, ElectronicSerialNumber,
      GroupInformation, LegInformation, LocationAreaID, MobileDirectoryNumber, MSCIdentificationNumber, MSID,
      OneTimeFeatureIndicator, PilotBillingID, PilotNumber, PreferredLanguageIndicator, RedirectingNumberDigits,
      RedirectingSubaddress, RedirectionReason, ServingCellID, SystemMyTypeCode, TerminationAccessType],
      optional_from: TNoAnswer}
    result: {parameters: [AccessDeniedReason, ActionCode, AnnouncementList, CallingPartyNumberString1,
      CallingPartyNumberString2, CarrierDigits, DisplayText, DMH_AccountCodeDigits, DMH_AlternateBillingDigits,
      DMH_BillingDigits, DMH_RedirectionIndicator, DMH_ServiceID, GroupInformation, OneTimeFeatureIndicator,
      PilotNumber, PreferredLanguageIndicator, RedirectingNumberDigits, ResumePIC, RoutingDigits, TerminationList,
      TerminationTriggers, TriggerAddressList]}
  OAnswer:  # OANSWER
    code: 0x0952
    argument: {parameters: [BillingID*, ElectronicSerialNumber*, MSCID*, MSID*, TimeDateOffset*, TimeOfDay*,
      TriggerType*, LocationAreaID, MobileDirectoryNumber, MSCIdentificationNumber, ServingCellID, SystemMyTypeCode],
      optional_from: OAnswer}
  ODisconnect:  # ODISCONNECT
    code: 0x0953
    argument: {parameters: [BillingID*, ElectronicSerialNumber*, MSCID*, MSID*, ReleaseCause*, TimeDateOffset*,
      TimeOfDay*, TransactionCapability*, TriggerType*, WINCapability*, LocationAreaID, MobileDirectoryNumber,
      MSCIdentificationNumber, ServingCellID, SystemMyTypeCode]}
    result: {parameters: [AnnouncementList, DMH_ServiceID]}
  TAnswer:  # TANSWER
    code: 0x0955
    argument: {parameters: [BillingID*, ElectronicSerialNumber*, MSCID*, MSID*, TimeDateOffset*, TimeOfDay*,
      TransactionCapability*, TriggerType*, WINCapability*, LocationAreaID, MobileDirectoryNumber,
      MSCIdentificationNumber, ServingCellID, SystemMyTypeCode, TerminationAccessType], optional_from: TAnswer}
  TDisconnect:  # TDISCONNECT
    code: 0x0956
    argument: {parameters: [BillingID*, ElectronicSerialNumber*, MSCID*, MSID*, TimeDateOffset*, TimeOfDay*,
      TriggerType*, CallingPartyNumberDigits1, CallingPartyNumberDigits2, LocationAreaID, MobileDirectoryNumber,
      MSCIdentificationNumber, ReleaseCause, ServingCellID, SystemMyTypeCode]}
    result: {parameters: [DMH_ServiceID]}

  # Those that the simulated nodes do not use
  HandoffMeasurementRequest: {code: 0x0901, argument: HandoffMeasurementRequest, result: HandoffMeasurementRequestRes}
  FacilitiesDirective: {code: 0x0902, argument: FacilitiesDirective, result: FacilitiesDirectiveRes}
  MobileOnChannel: {code: 0x0903, argument: NoParameters}
  HandoffBack: {code: 0x0904, argument: HandoffBack, result: HandoffBackRes}
  FacilitiesRelease: {code: 0x0905, argument: FacilitiesRelease, result: FacilitiesReleaseRes}
  Blocking: {code: 0x0908, argument: Blocking, result: NoParameters}
  Unblocking: {code: 0x0909, argument: Unblocking, result: NoParameters}
  ResetCircuit: {code: 0x090a, argument: ResetCircuit, result: ResetCircuitRes}
  TrunkTest: {code: 0x090b, argument: TrunkTest, result: NoParameters}
  TrunkTestDisconnect: {code: 0x090c, argument: TrunkTestDisconnect, result: NoParameters}
  UnreliableRoamerDataDirective: {code: 0x0914, argument: UnreliableRoamerDataDirective, result: NoParameters}
  MSInactive: {code: 0x0916, argument: MSInactive, result: NoParameters}
  RedirectionRequest: {code: 0x0918, argument: RedirectionRequest, result: NoParameters}
  HandoffToThird: {code: 0x0919, argument: HandoffToThird, result: HandoffToThirdRes}
  FlashRequest: {code: 0x091a, argument: FlashRequest, result: NoParameters}
  AuthenticationDirective: {code: 0x091b, argument: AuthenticationDirective, result: AuthenticationDirectiveRes}
  BaseStationChallenge: {code: 0x091d, argument: BaseStationChallenge, result: BaseStationChallengeRes}
  AuthenticationFailureReport: {code: 0x091e, argument: AuthenticationFailureReport,
    result: AuthenticationFailureReportRes}
  CountRequest: {code: 0x091f, argument: CountRequest, result: CountRequestRes}
  InterSystemPage: {code: 0x0920, argument: InterSystemPage, result: InterSystemPageRes}
  UnsolicitedResponse: {code: 0x0921, argument: UnsolicitedResponse, result: UnsolicitedResponseRes}
  BulkDeregistration: {code: 0x0922, argument: BulkDeregistration, result: NoParameters}
  HandoffMeasurementRequest2: {code: 0x0923, argument: HandoffMeasurementRequest2,
    result: HandoffMeasurementRequest2Res}
  FacilitiesDirective2: {code: 0x0924, argument: FacilitiesDirective2, result: FacilitiesDirective2Res}
  HandoffBack2: {code: 0x0925, argument: HandoffBack2, result: HandoffBack2Res}
  HandoffToThird2: {code: 0x0926, argument: HandoffToThird2, result: HandoffToThird2Res}
  AuthenticationDirectiveForward: {code: 0x0927, argument: AuthenticationDirectiveForward,
    result: AuthenticationDirectiveForwardRes}
  AuthenticationStatusReport: {code: 0x0928, argument: AuthenticationStatusReport,
    result: AuthenticationStatusReportRes}
  InformationDirective: {code: 0x092a, argument: InformationDirective, result: InformationDirectiveRes}
  InformationForward: {code: 0x092b, argument: InformationForward, result: InformationForwardRes}
  InterSystemAnswer: {code: 0x092c, argument: InterSystemAnswer, result: NoParameters}
  InterSystemPage2: {code: 0x092d, argument: InterSystemPage2, result: InterSystemPage2Res}
  InterSystemSetup: {code: 0x092e, argument: InterSystemSetup, result: InterSystemSetupRes}
  RandomVariableRequest: {code: 0x0930, argument: RandomVariableRequest, result: RandomVariableRequestRes}
  RedirectionDirective: {code: 0x0931, argument: RedirectionDirective, result: NoParameters}
  RemoteUserInteractionDirective: {code: 0x0932, argument: RemoteUserInteractionDirective,
    result: RemoteUserInteractionDirectiveRes}
  SMSDeliveryBackward: {code: 0x0933, argument: SMSDeliveryBackward, result: SMSDeliveryBackwardRes}
  SMSDeliveryForward: {code: 0x0934, argument: SMSDeliveryForward, result: SMSDeliveryForwardRes}
  SMSNotification: {code: 0x0936, argument: SMSNotification, result: SMSNotificationRes}
  OTASPRequest: {code: 0x0938, argument: OTASPRequest, result: OTASPRequestRes}
  ChangeFacilities: {code: 0x093a, argument: ChangeFacilities, result: ChangeFacilitiesRes}
  ChangeService: {code: 0x093b, argument: ChangeService, result: ChangeServiceRes}
  ParameterRequest: {code: 0x093c, argument: ParameterRequest, result: ParameterRequestRes}
  TMSIDirective: {code: 0x093d, argument: TMSIDirective, result: TMSIDirectiveRes}
  NumberPortabilityRequest: {code: 0x093e, argument: NumberPortabilityRequest, result: NumberPortabilityRequestRes}
  ServiceRequest: {code: 0x093f, argument: ServiceRequest, result: ServiceRequestRes}
  SMSDeliveryPointToPointAck: {code: 0x094e, argument: SMSDeliveryPointToPointAck}
  MessageDirective: {code: 0x094f, argument: MessageDirective, result: NoParameters}
  BulkDisconnection: {code: 0x0950, argument: BulkDisconnection, result: NoParameters}
  CallControlDirective: {code: 0x0951, argument: CallControlDirective, result: CallControlDirectiveRes}
  CallRecoveryReport: {code: 0x0954, argument: CallRecoveryReport, result: NoParameters}
  UnreliableCallData: {code: 0x0957, argument: UnreliableCallData, result: NoParameters}
  OCalledPartyBusy: {code: 0x0958, argument: OCalledPartyBusy, result: OCalledPartyBusyRes}
  ONoAnswer: {code: 0x0959, argument: ONoAnswer, result: ONoAnswerRes}
  PositionRequest: {code: 0x095a, argument: PositionRequest, result: PositionRequestRes}
  PositionRequestForward: {code: 0x095b, argument: PositionRequestForward, result: PositionRequestForwardRes}
  CallTerminationReport: {code: 0x095c, argument: CallTerminationReport, result: NoParameters}
  GeoPositionRequest: {code: 0x095e, argument: GeoPositionRequest}
  InterSystemPositionRequest: {code: 0x095f, argument: InterSystemPositionRequest,
    result: InterSystemPositionRequestRes}
  InterSystemPositionRequestForward: {code: 0x0960, argument: InterSystemPositionRequestForward,
    result: InterSystemPositionRequestForwardRes}
  ACGDirective: {code: 0x0961, argument: ACGDirective, result: NoParameters}
  RoamerDatabaseVerificationRequest: {code: 0x0962, argument: RoamerDatabaseVerificationRequest,
    result: RoamerDatabaseVerificationRequestRes}
  AddService: {code: 0x0963, argument: AddService, result: AddServiceRes}
  DropService: {code: 0x0964, argument: DropService, result: DropServiceRes}
  InterSystemSMSPage: {code: 0x0965, argument: InterSystemSMSPage}
  LCSParameterRequest: {code: 0x0966, argument: LCSParameterRequest, result: LCSParameterRequestRes}
  CheckMEID: {code: 0x0968, argument: CheckMEID, result: CheckMEIDRes}
  PositionEventNotification: {code: 0x096a, argument: PositionEventNotification, result: NoParameters}
  StatusRequest: {code: 0x096b, argument: StatusRequest, result: StatusRequestRes}
  InterSystemSMSDeliveryPointToPoint: {code: 0x096f, argument: InterSystemSMSDeliveryPointToPoint,
    result: InterSystemSMSDeliveryPointToPointRes}
  QualificationRequest2: {code: 0x0970, argument: QualificationRequest2, result: QualificationRequest2Res}

  # Withdrawn, or in no module
  ServiceProfileRequest: {code: 0x0912}
  ServiceProfileDirective: {code: 0x0913}
  CallDataRequest: {code: 0x0915}
  InformationBackward: {code: 0x0939}
  Release: {code: 0x094d}
  GeoPositionDirective: {code: 0x095d}

  # Our own extension, in the private family 0x75: events for the simulated nodes.
  ping: {code: 0x7580}
  dial: {code: 0x7581, argument: {parameters: [MobileIdentificationNumber*, Digits*]}}
  incomingCall: {code: 0x7582, argument: {parameters: [MobileDirectoryNumber*]}}
  busy: {code: 0x7583, argument: {parameters: [MobileDirectoryNumber*]}}
  noAnswer: {code: 0x7584, argument: {parameters: [MobileDirectoryNumber*]}}
  powerOn: {code: 0x7585, argument: {parameters: [MobileIdentificationNumber*]}}
  profileNeeded: {code: 0x7586, argument: {parameters: [MobileIdentificationNumber*]}}
  hangUp: {code: 0x7587, argument: {parameters: []}}
  keys: {code: 0x7588, argument: {parameters: [Digits*]}}
  resourceFailure: {code: 0x7589, argument: {parameters: []}}
  modifyData: {code: 0x758a, argument: {parameters: [DatabaseKey*, ServiceID*, DataID*, DataValue*, AllOrNone*]}}
  searchData: {code: 0x758b, argument: {parameters: [DatabaseKey*, ServiceID*, DataID*]}}

errors:
  UnrecognizedMIN: {code: 0x81, parameter: ErrorParameters}
  UnrecognizedESN: {code: 0x82, parameter: ErrorParameters}
  MIN/HLRMismatch: {code: 0x83, parameter: ErrorParameters}
  OperationSequenceProblem: {code: 0x84, parameter: ErrorParameters}
  ResourceShortage: {code: 0x85, parameter: ErrorParameters}
  OperationNotSupported: {code: 0x86, parameter: ErrorParameters}
  TrunkUnavailable: {code: 0x87, parameter: ErrorParameters}
  ParameterError: {code: 0x88, parameter: ErrorParameters}
  SystemFailure: {code: 0x89, parameter: ErrorParameters}
  UnrecognizedParameterValue: {code: 0x8a, parameter: ErrorParameters}
  FeatureInactive: {code: 0x8b, parameter: ErrorParameters}
  MissingParameter: {code: 0x8c, parameter: ErrorParameters}

types:
  NoParameters: {parameters: []}
  ErrorParameters: {parameters: [FaultyParameter]}
  DigitsType: {type: ansi_digits, defaults: {filler: 0}}
  AccessDeniedReason: {tag: 20, type: unsigned, names: {unassignedNumber: 1, inactive: 2, busy: 3, terminationDenied: 4,
    noPageResponse: 5, unavailable: 6, rejectedByMS: 7, rejectedBySystem: 8, serviceTypeMismatch: 9, serviceDenied: 10}}
  ActionCode: {tag: 128, type: unsigned, names: {continue: 1, disconnectCall: 2, disconnectLeg: 3, dropLastParty: 4,
    bridgeLegs: 5, dropLegOnFailure: 6, disconnectAllLegs: 7}}
  AlertCode: {tag: 75, type: alert_code, size: 2}
  AllOrNone: {tag: 247, type: unsigned, names: {allOrNone: 1, eachOnItsOwn: 2}}
  AnnouncementCode: {tag: 76, type: announcement, size: 3..4}
  AnnouncementList: {tag: 130, sequence_of: AnnouncementCode, size: 1..}
  AuthenticationCapability: {tag: 78, type: unsigned, names: {notRequired: 1, required: 2}}
  AuthenticationResponse: {tag: 35, type: unsigned, size: 3, values: 0..0x3ffff}
  AuthorizationDenied: {tag: 13, type: unsigned, names: {delinquentAccount: 1, invalidSerialNumber: 2, stolen: 3,
    duplicate: 4, unassignedNumber: 5, unspecified: 6, multipleAccess: 7, notAuthorizedForMSC: 8,
    missingAuthenticationParameters: 9, terminalTypeMismatch: 10}}
  AuthorizationPeriod: {tag: 14, type: period, size: 2}
  BillingID: {tag: 1, type: billing_id}
  CallHistoryCount: {tag: 38, type: unsigned, values: 0..63}
  CallingFeaturesIndicator: {tag: 25, type: calling_features, size: 2..}
  CallingPartyName: {tag: 243, type: party_name, size: 1..}
  CallingPartyNumberDigits1: {tag: 80, type: DigitsType, defaults: {type: calling, nature: 0x30}}
  CallingPartyNumberDigits2: {tag: 81, type: DigitsType, defaults: {type: calling}}
  CallingPartyNumberString1: {tag: 82, type: DigitsType, defaults: {type: calling, nature: 0x30, encoding: ia5}}
  CallingPartyNumberString2: {tag: 83, type: DigitsType, defaults: {type: calling, encoding: ia5}}
  CallingPartySubaddress: {tag: 84, type: octets, size: 1..}
  CancellationDenied: {tag: 57, type: unsigned, names: {multipleAccess: 1, busy: 2}}
  CancellationType: {tag: 85, type: unsigned, names: {servingSystemOption: 1, reportInCall: 2, discontinue: 3}}
  CarrierDigits: {tag: 86, type: DigitsType, defaults: {type: carrier, plan: unknown}}
  Change: {tag: 248, type: unsigned, names: {setToDefault: 1, add: 2, delete: 3, replace: 4}}
  ConferenceCallingIndicator: {tag: 137, type: unsigned}
  DataAccessElement: {tag: 249, parameters: [DataID*, Change, DataValue]}
  DataAccessElementList: {tag: 250, sequence_of: DataAccessElement, size: 1..}
  DatabaseKey: {tag: 252, type: octets}
  DataID: {tag: 251, type: octets}
  DataResult: {tag: 253, type: unsigned, names: {successful: 1, unsuccessful: 2, noDefaultValue: 3}}
  DataUpdateResult: {tag: 254, parameters: [DataID*, DataResult*]}
  DataUpdateResultList: {tag: 255, sequence_of: DataUpdateResult, size: 1..}
  DataValue: {tag: 256, type: octets}
  DenyAccess: {tag: 50, type: unsigned, names: {unspecified: 1, ssdUpdate: 2, countUpdate: 3, uniqueChallenge: 4,
    authrMismatch: 5, countMismatch: 6, collision: 7, missingParameters: 8, terminalType: 9, minOrEsnAuthorization: 10}}
  DestinationAddress: {choice: {GlobalTitle: GlobalTitle, PC_SSN: PC_SSN}}
  DestinationDigits: {tag: 87, type: DigitsType, defaults: {type: destination}}
  DigitCollectionControl: {tag: 139, type: octets, size: 1..16}
  Digits: {tag: 4, type: DigitsType, defaults: {type: dialed}}
  Digits_Carrier: {type: Digits, defaults: {type: carrier, plan: unknown}}
  Digits_Destination: {type: Digits, defaults: {type: destination}}
  DisplayText: {tag: 244, type: octets, size: 3..}
  DMH_AccountCodeDigits: {tag: 140, type: DigitsType, defaults: {plan: unknown}}
  DMH_AlternateBillingDigits: {tag: 141, type: DigitsType, defaults: {plan: unknown}}
  DMH_BillingDigits: {tag: 142, type: DigitsType, defaults: {type: billing}}
  DMH_RedirectionIndicator: {tag: 88, type: unsigned, values: 1..24, names: {cfu: 1, cfb: 2, cfna: 3, cfo: 4,
    cdUnspecified: 5, cdPstn: 6, cdPrivate: 7}}
  DMH_ServiceID: {tag: 305, type: octets, size: 5..}
  ElectronicSerialNumber: {tag: 9, type: esn}
  ExecuteScript: {tag: 258, parameters: [ScriptName*, ScriptArgument]}
  FailureCause: {tag: 259, type: cause, size: 2..}
  FailureType: {tag: 260, type: unsigned, names: {callAbandoned: 1, resourceDisconnect: 2, failureAtMSC: 3,
    ssftExpiry: 4}}
  FaultyParameter: {tag: 26, type: octets, size: 1..3}
  FeatureResult: {tag: 18, type: unsigned, names: {unsuccessful: 1, successful: 2}}
  GlobalTitle: {tag: 261, type: octets}
  GroupInformation: {tag: 163, type: unsigned, size: 4}
  IMSI: {tag: 242, type: tbcd, size: 1..8}
  IntersystemTermination: {tag: 89, parameters: [DestinationDigits*, MSCID*, AccessDeniedReason, BillingID,
    CarrierDigits, ElectronicSerialNumber, LegInformation, MobileDirectoryNumber, MobileIdentificationNumber,
    MSCIdentificationNumber, RoutingDigits, TerminationTriggers]}
  LegInformation: {tag: 144, type: unsigned, size: 4}
  LocalTermination: {tag: 91, parameters: [ElectronicSerialNumber*, TerminationTreatment*, AlertCode, CarrierDigits,
    DestinationDigits, LegInformation, MobileDirectoryNumber, MobileIdentificationNumber*, OneTimeFeatureIndicator,
    RoutingDigits, TerminationTriggers]}
  LocationAreaID: {tag: 33, type: unsigned, size: 2}
  MobileDirectoryNumber: {tag: 93, type: DigitsType}
  MobileIdentificationNumber: {tag: 8, type: min}
  ModificationRequest: {tag: 262, parameters: [ServiceDataAccessElementList, AllOrNone*]}
  ModificationRequestList: {tag: 263, sequence_of: ModificationRequest, size: 1..}
  ModificationResult: {choice: {DataResult: DataResult, ServiceDataResultList: ServiceDataResultList}}
  ModificationResultList: {tag: 264, sequence_of: ModificationResult, size: 1..}
  MSCID: {tag: 21, type: mscid}
  MSCIdentificationNumber: {tag: 94, type: DigitsType, defaults: {nature: international, plan: e212}}
  MSID: {choice: {MobileIdentificationNumber: MobileIdentificationNumber, IMSI: IMSI}}
  NoAnswerTime: {tag: 96, type: unsigned}
  OneTimeFeatureIndicator: {tag: 97, type: one_time_features, size: 1..2}
  OriginationIndicator: {tag: 23, type: unsigned, values: 1..8, names: {priorAgreement: 1, denied: 2, localOnly: 3,
    national: 6, international: 7}}
  OriginationTriggers: {tag: 98, type: origination_triggers, size: 4}
  PC_SSN: {tag: 32, type: pc_ssn}
  PilotBillingID: {tag: 169, type: billing_id}
  PilotNumber: {tag: 168, type: DigitsType}
  PreferredLanguageIndicator: {tag: 147, type: unsigned, names: {unspecified: 0, english: 1, french: 2, spanish: 3,
    german: 4, portuguese: 5, chinese: 6}}
  PrivateSpecializedResource: {tag: 265, type: octets}
  Profile: {parameters: [AuthenticationCapability, CallingFeaturesIndicator, CarrierDigits, DMH_AccountCodeDigits,
    DMH_AlternateBillingDigits, DMH_BillingDigits, MobileDirectoryNumber, OriginationIndicator, OriginationTriggers,
    PreferredLanguageIndicator, RoutingDigits, TerminationRestrictionCode, TerminationTriggers, TriggerAddressList]}
  PSTNTermination: {tag: 95, parameters: [DestinationDigits*, CarrierDigits, ElectronicSerialNumber, IMSI,
    LegInformation, MobileIdentificationNumber, RoutingDigits, TerminationTriggers]}
  QualificationInformationCode: {tag: 17, type: unsigned, names: {noInformation: 1, validation: 2,
    validationAndProfile: 3, profile: 4}}
  RandomVariable: {tag: 40, type: octets, size: 4}
  RedirectingNumberDigits: {tag: 100, type: DigitsType}
  RedirectingNumberString: {tag: 101, type: DigitsType, defaults: {encoding: ia5}}
  RedirectingPartyName: {tag: 245, type: party_name, size: 1..}
  RedirectingSubaddress: {tag: 102, type: octets, size: 1..}
  RedirectionReason: {tag: 19, type: unsigned, names: {busy: 1, noAnswer: 2, unconditional: 3, noPageResponse: 4,
    unavailable: 5, unroutable: 6, callAccepted: 7, callRefused: 8}}
  ReleaseCause: {tag: 308, type: unsigned, names: {unspecified: 0, callingParty: 1, calledParty: 2,
    commandedDisconnect: 3}}
  ResumePIC: {tag: 266, type: unsigned, values: [1..11, 32..38], names: {continue: 1, collectInformation: 2,
    analyzeInformation: 3, selectRoute: 4, selectFacility: 32, presentCall: 33}}
  RoutingDigits: {tag: 150, type: DigitsType, defaults: {type: routing, plan: unknown}}
  ScriptArgument: {tag: 267, type: octets}
  ScriptName: {tag: 268, type: octets}
  ScriptResult: {tag: 269, type: octets}
  SenderIdentificationNumber: {tag: 103, type: DigitsType, defaults: {nature: international, plan: e212}}
  ServiceDataAccessElement: {tag: 270, parameters: [DataAccessElementList*, ServiceID]}
  ServiceDataAccessElementList: {tag: 271, sequence_of: ServiceDataAccessElement, size: 1..}
  ServiceDataResult: {tag: 272, parameters: [DataUpdateResultList*, ServiceID]}
  ServiceDataResultList: {tag: 273, sequence_of: ServiceDataResult, size: 1..}
  ServiceID: {tag: 246, type: octets}
  ServingCellID: {tag: 2, type: unsigned, size: 2}
  SMS_AccessDeniedReason: {tag: 152, type: unsigned, names: {denied: 1, postponed: 2, unavailable: 3, invalid: 4}}
  SMS_Address: {tag: 104, type: DigitsType, defaults: {nature: international, plan: e212}}
  SMS_BearerData: {tag: 105, type: octets}
  SMS_CauseCode: {tag: 153, type: unsigned, values: 0..255, names: {addressVacant: 0, translationFailure: 1,
    resourceShortage: 2, networkFailure: 3, invalidTeleservice: 4, noPageResponse: 32, busy: 33, noAcknowledgment: 34}}
  SMS_DestinationAddress: {tag: 107, type: DigitsType}
  SMS_MessageCount: {tag: 108, type: unsigned}
  SMS_NotificationIndicator: {tag: 109, type: unsigned, names: {notifyWhenAvailable: 1, doNotNotify: 2}}
  SMS_OriginalDestinationAddress: {tag: 110, type: DigitsType}
  SMS_OriginalOriginatingAddress: {tag: 112, type: DigitsType}
  SMS_OriginatingAddress: {tag: 114, type: DigitsType}
  SMS_TeleserviceIdentifier: {tag: 116, type: unsigned, size: 2}
  SpecializedResource: {tag: 274, type: octets, size: 1..}
  SystemAccessType: {tag: 34, type: unsigned, names: {unspecified: 1, flash: 2, autonomousRegistration: 3,
    origination: 4, pageResponse: 5, noAccess: 6, powerDown: 7, smsPageResponse: 8, otasp: 9}}
  SystemCapabilities: {tag: 49, type: system_capabilities, size: 1}
  SystemMyTypeCode: {tag: 22, type: unsigned, values: 0..34}
  TerminalType: {tag: 47, type: unsigned, values: 1..255, names: {notDistinguished: 1, is95: 32, is95A: 33, is95B: 35,
    is2000: 36}}
  TerminationAccessType: {tag: 119, type: unsigned, values: 1..255, names: {mobileToMobile: 252, landToMobile: 253,
    remoteFeatureControlPort: 254, roamerPort: 255}}
  Termination: {choice: {IntersystemTermination: IntersystemTermination, LocalTermination: LocalTermination,
    PSTNTermination: PSTNTermination}}
  TerminationList: {tag: 120, set_of: Termination, size: 1..}
  TerminationRestrictionCode: {tag: 24, type: unsigned, names: {denied: 1, unrestricted: 2}}
  TerminationTreatment: {tag: 121, type: unsigned, names: {ms: 1, voiceMailStorage: 2, voiceMailRetrieval: 3,
    dialogue: 4}}
  TerminationTriggers: {tag: 122, type: termination_triggers, size: 2}
  TimeDateOffset: {tag: 275, type: signed, size: 2}
  TimeOfDay: {tag: 309, type: unsigned, size: 3, values: 0..863999}
  TransactionCapability: {tag: 123, type: transaction_capability, size: 1..3}
  TriggerAddressList: {tag: 276, sequence_of: TriggerList, size: 1..}
  TriggerCapability: {tag: 277, type: trigger_capability, size: 3}
  TriggerList: {tag: 278, parameters: [DestinationAddress*, WIN_TriggerList*]}
  TriggerType: {tag: 279, type: unsigned, values: [1..43, 64..70], names: {All_Calls: 1,
    Specific_Called_Party_Digit_String: 31, Mobile_Termination: 32, Advanced_Termination: 33, Location: 34,
    O_Answer: 40, O_Disconnect: 41, Terminating_Resource_Available: 64, T_Busy: 65, T_No_Answer: 66, T_Answer: 69,
    T_Disconnect: 70}}
  WIN_TriggerList: {tag: 283, type: trigger_list}
  WINCapability: {tag: 280, parameters: [TriggerCapability, WINOperationsCapability]}
  WINOperationsCapability: {tag: 281, type: win_operations, size: 1}

  # The module gives these no size, or a sign that they do not have.
  AlertResult: {as: unsigned}
  AuthenticationAlgorithmVersion: {as: unsigned}
  AvailabilityType: {as: unsigned}
  CallHistoryCountExpected: {as: unsigned}
  CDMABandClass: {as: unsigned}
  CDMAChannelNumber: {as: unsigned, size: 2}
  CDMACodeChannel: {as: unsigned}
  CDMAConnectionReference: {as: unsigned}
  CDMAMobileProtocolRevision: {as: unsigned}
  CDMANetworkIdentification: {as: unsigned, size: 2}
  CDMAPilotPN: {as: unsigned, size: 2}
  CDMAPilotStrength: {as: unsigned}
  CDMASearchWindow: {as: unsigned}
  CDMAServiceOption: {as: unsigned, size: 2}
  CDMAServingOneWayDelay: {as: unsigned, size: 2}
  CDMASignalQuality: {as: unsigned}
  CDMASlotCycleIndex: {as: unsigned}
  CDMATargetOneWayDelay: {as: unsigned, size: 2}
  ControlChannelMode: {as: unsigned}
  ControlNetworkID: {as: mscid}
  ControlType: {as: unsigned}
  CountUpdateReport: {as: unsigned}
  GeographicAuthorization: {as: unsigned}
  InterSwitchCount: {as: unsigned}
  InvokingNEType: {as: unsigned}
  MEIDStatus: {as: unsigned}
  OTASP_ResultCode: {as: unsigned}
  PageCount: {as: unsigned}
  PageIndicator: {as: unsigned}
  PageResponseTime: {as: unsigned}
  PositionRequestType: {as: unsigned}
  PositionResult: {as: unsigned}
  PositionSource: {as: unsigned}
  ReauthenticationReport: {as: unsigned}
  Record_Type: {as: unsigned}
  RoamingIndication: {as: unsigned}
  ServiceIndicator: {as: unsigned}
  ServiceRedirectionCause: {as: unsigned}
  SetupResult: {as: unsigned}
  SignalingMessageEncryptionReport: {as: unsigned}
  SMS_ChargeIndicator: {as: unsigned}
  SSDUpdateReport: {as: unsigned}
  TargetCellID: {as: unsigned, size: 2}
  UniqueChallengeReport: {as: unsigned}
  VoicePrivacyReport: {as: unsigned}
  ReceivedSignalQuality: {as: unsigned}
  SignalQuality: {as: unsigned}
