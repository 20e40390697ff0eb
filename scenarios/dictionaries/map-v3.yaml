format: 1
name: map-v3
description: MAP version 3, 3GPP TS 29.002 V16.3.0.
extends: standard/map-v3

types:
  # `or_hex` marks what release 0.1 knew only as octets, so that its files and JSON keep their meaning.
  ExtensionContainer: ExtensionContainer or_hex
  AlertServiceCentreArg: {or_hex: [correlationID, smsGmscDiameterAddress, newSGSNDiameterAddress,
    newMMEDiameterAddress]}
  DeleteSubscriberDataArg: {or_hex: [gprsSubscriptionDataWithdraw, lsaInformationWithdraw, epsSubscriptionDataWithdraw]}
  InsertSubscriberDataArg: {or_hex: [vbsSubscriptionData, vgcsSubscriptionData, naea-PreferredCI, gprsSubscriptionData,
    lsaInformation, lcsInformation, mc-SS-Info, sgsn-CAMEL-SubscriptionInfo, eps-SubscriptionData,
    csg-SubscriptionDataList, vplmn-Csg-SubscriptionDataList, adjacentAccessRestrictionDataList, imsi-Group-Id-List,
    reset-Id-List, eDRX-Cycle-Length-List]}
  LocationInfoWithLMSI: {or_hex: [networkNodeDiameterAddress, additionalNetworkNodeDiameterAddress,
    thirdNetworkNodeDiameterAddress, smsf-3gpp-DiameterAddress, smsf-non-3gpp-DiameterAddress]}
  LocationInformation: {or_hex: [locationInformationEPS, userCSGInformation]}
  LocationInformationGPRS: {or_hex: [userCSGInformation]}
  MO-ForwardSM-Arg: {or_hex: [correlationID]}
  MT-ForwardSM-Arg: {or_hex: [correlationID, smsGmscDiameterAddress]}
  PS-SubscriberState: {or_hex: [ps-PDP-ActiveNotReachableForPaging, ps-PDP-ActiveReachableForPaging]}
  PurgeMS-Arg: {or_hex: [locationInformationEPS]}
  ReportSM-DeliveryStatusArg: {or_hex: [correlationID]}
  ResetArg: {or_hex: [reset-Id-List, subscriptionData]}
  RoutingInfoForSM-Arg: {or_hex: [sm-RP-SMEA, correlationID]}
  RoutingInfoForSM-Res: {or_hex: [ip-sm-gwGuidance]}
  SendRoutingInfoRes: {or_hex: [naea-PreferredCI, ccbs-Indicators]}
  SubscriberInfo: {or_hex: [gprs-MS-Class, locationInformationEPS, locationInformation5GS]}
  UpdateGprsLocationArg: {or_hex: [eps-info]}
  UpdateLocationArg: {or_hex: [mme-DiameterAddress]}

  # Later releases of the standard have these names.
  EquipmentStatus: {rename: {whiteListed: permittedListed, blackListed: prohibitedListed, greyListed: trackingListed}}
