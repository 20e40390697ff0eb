# For tshark_test.cpp, with tshark 4.0.17.

# Contents that tshark hands to another dissector, so that any octets will not do. By the name of a type or field.
contents:
  "map-*":
    ExternalSignalInfo: {protocolId: gsm-0806, signalInfo: "000158"}  # BSSMAP Clear Request
    AccessNetworkSignalInfo: {accessNetworkProtocolId: ts3G-48006, signalInfo: "000158"}
    diagnosticInfo: "00ff00"
    RadioResourceInformation: "010801"
  "map-v3 mo-ForwardSM result":
    sm-RP-UI: "010062101321030000"
  "@(camel|inap)-*":
    correlationID: "0004134477"
  "@(map|camel)-*":
    QoS-Subscribed: "0b921f"
    Ext-QoS-Subscribed: "019396fefe74fbffff"
  "ansi41 *":
    AnnouncementCode: "3f018100"
    CallingFeaturesIndicator: "555555555555"
    CDMAChannelData: "0001000000000000"
    ChannelData: "000001"
    ControlChannelData: "00000100"
    ExtendedSystemMyTypeCode: "0101"
    MessageWaitingNotificationCount: "0001"
    SMS_BearerData: "0003200010"
    SMS_TeleserviceIdentifier: 4098
    TransactionCapability: "0f3100"
    TriggerCapability: "0f0f07"

# Fields that are left out of the parameters that match, as tshark lacks or misreads them.
fields:
  # It reads versions 1 and 2 of MAP with the types of version 3.
  "map-v[12] provideRoamingNumber argument": [previousRoamingNumber]
  "map-v[12] interrogateSS result": [forwardedToNumber]
  "map-v2 *SS result": [cug-Info]
  # It reads these as the field that later versions have on the tag, or not at all.
  "camel-v2 connect argument": [na-Info]
  "inap-cs1 applyCharging argument": [sendCalculationToSCPIndication]
  "camel-v4 @(initialDPSMS|initialDPGPRS|eventReportGPRS) argument": [userCSGInformation]
  # It stops with a failed assertion, or does not step over an open type.
  "inap-* @(requestReportBCSMEvent|eventReportBCSM) argument": [bcsmEventCorrelationID]
  "inap-* script* argument": [uIScriptSpecificInfo, uIScriptResult]
  # It does not step over a channel type that has no tag of its own.
  "map-v3 @(forwardAccessSignalling|prepareHandover) argument": [radioResourceList]
  # Its module lacks IMPLICIT in these three places alone.
  "ansi41 @(FacilitiesDirective2|HandoffBack2|HandoffToThird2) argument": [TDMATerminalCapability]
  # Of the directory's modules, which are not at hand
  "inap-* scfTaskRefused error": [securityParameters]
  # It has the tags 386 and 387 for 258 and 259, reads past the end of MSLocation, wants A-interface messages in the
  # IOS data, and lacks what only YD/T 1307 has.
  "ansi41 *": [ExecuteScript, FailureCause, MSLocation, CDMA2000HandoffInvokeIOSData, CDMA2000HandoffResponseIOSData]
  "ansi41 TransferToNumberRequest result": [GroupInformation]
  "ansi41 ServiceRequest argument": [DataAccessElementList, GroupInformation]
  "ansi41 SeizeResource result": [CarrierDigits, RoutingDigits]
  "ansi41 FacilitySelectedAndAvailable argument": [Digits]
  "ansi41 TBusy result": [DMH_AccountCodeDigits]

# Parameters of which tshark complains whatever they hold. The test fails if it reads one after all.
parameters:
  # It lacks the operation, or its form in versions 1 and 2.
  - "map-v1 @(noteInternalHandover|performHandover|performSubsequentHandover|traceSubscriberActivity) *"
  - "map-v2 prepareSubsequentHandover *"
  - "map-v[12] @(absentSubscriber|cug-Reject|roamingNotAllowed|ss-SubscriptionViolation) error"
  - "ansi41 @(CallDataRequest|ServiceProfileDirective|ServiceProfileRequest) argument"
  # It reads the parameter, and then calls the same octets a surplus.
  - "camel-* @(cancelFailed|requestedInfoError|systemFailure|taskRefused) error"
  # It takes the octet string for a number.
  - "camel-* @(furnish|send)ChargingInformationGPRS argument"
  # Of the directory's modules, which are not at hand
  - "inap-* scfReferral error"
  # It wants a SEQUENCE around the items of a list, which the sheets of YD/T 1307 do not have.
  - "ansi41 @(Modify|Search) *"
  # It has no entry for a parameter set that is empty.
  - "ansi41 MobileOnChannel argument"
  - "ansi41 @(ACGDirective|Blocking|BulkDeregistration|BulkDisconnection|CallRecoveryReport) result"
  - "ansi41 @(CallTerminationReport|FlashRequest|InstructionRequest|InterSystemAnswer|MessageDirective) result"
  - "ansi41 @(MSInactive|PositionEventNotification|RedirectionDirective|RedirectionRequest|TrunkTest) result"
  - "ansi41 @(TrunkTestDisconnect|Unblocking|UnreliableCallData|UnreliableRoamerDataDirective) result"
