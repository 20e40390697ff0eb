format: 1
name: map-v1
description: MAP version 1, as GSM 09.02 V4.19.1 describes it.
extends: parts/map-phase-2
without: [purgeMS, sendIdentification, prepareHandover, prepareSubsequentHandover, sendAuthenticationInfo, restoreData,
  sendIMSI, processUnstructuredSS-Request, unstructuredSS-Request, unstructuredSS-Notify, informServiceCentre,
  alertServiceCentre, readyForSM, illegalEquipment, unknownAlphabet, ussd-Busy, subscriberBusyForMT-SMS]

operations:
  reportSM-DeliveryStatus: {result: none}

types:
  # Only for version 2
  DeleteSubscriberDataArg: {foreign: [roamingRestrictionDueToUnsupportedFeature, regionalSubscriptionIdentifier]}
  ForwardingData: {foreign: [forwardedToSubaddress]}
  ForwardingFeature: {foreign: [forwardedToSubaddress]}
  ForwardSM-Arg: {foreign: [moreMessagesToSend]}
  InsertSubscriberDataArg: {foreign: [odb-Data, roamingRestrictionDueToUnsupportedFeature, regionalSubscriptionData]}
  InsertSubscriberDataRes: {foreign: [regionalSubscriptionResponse]}
  InterrogateSS-Res: {foreign: [cli-RestrictionInfo]}
  RegisterSS-Arg: {foreign: [forwardedToSubaddress]}
  ReportSM-DeliveryStatusArg: {foreign: [sm-DeliveryOutcome]}
  SendRoutingInfoArg: {foreign: [cug-CheckInfo]}
  SendRoutingInfoRes: {foreign: [cug-CheckInfo]}
  SM-DeliveryFailureCause: {foreign: [sm-DeliveryFailureCauseWithDiagnostic]}
  SM-RP-DA: {foreign: [noSM-RP-DA]}
  SM-RP-OA: {foreign: [noSM-RP-OA]}
  SS-Info: {foreign: [cug-Info]}
  UpdateLocationRes: {foreign: [extensibleUpdateLocationRes]}
