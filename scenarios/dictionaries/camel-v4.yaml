format: 1
name: camel-v4
description: CAP phase 4, with SMS and GPRS, 3GPP TS 29.078 V16.0.0.
extends: standard/camel-v4

operations:
  releaseCall: {argument: ReleaseCall}

types:
  ReleaseCall: {type: Cause, also: ReleaseCallArg}  # The usual alternative, written as in the earlier phases
  ExtensionField: {fields: {value: "[1] any"}}  # Without the module's example
  MiscCallInfo.dpAssignment: {rename: {individualLine: individualBased, officeBased: switchBased}}

  # The names of the earlier phases
  CAMEL-CallResult.timeDurationChargingResult: {aliases: {legActive: callActive,
    callLegReleasedAtTcpExpiry: callReleasedAtTcpExpiry}}
  PlayAnnouncementArg: {aliases: {requestAnnouncementCompleteNotification: requestAnnouncementComplete}}

  # `or_hex` marks what release 0.1 knew only as octets, so that its files and JSON keep their meaning.
  Extensions: Extensions or_hex
  ExtensionContainer: ExtensionContainer or_hex
  ConnectArg: {or_hex: [serviceInteractionIndicatorsTwo, chargeNumber]}
  ConnectToResourceArg: {or_hex: [serviceInteractionIndicatorsTwo]}
  ContinueWithArgumentArg: {or_hex: [serviceInteractionIndicatorsTwo, chargeNumber]}
  DpSpecificCriteria: {or_hex: [midCallControlInfo, dpSpecificCriteriaAlt]}
  EstablishTemporaryConnectionArg: {or_hex: [serviceInteractionIndicatorsTwo]}
  EventSpecificInformationBCSM: {or_hex: [oNoAnswerSpecificInfo, dpSpecificInfoAlt]}
  EventSpecificInformationBCSM.oChangeOfPositionSpecificInfo: {or_hex: [metDPCriteriaList]}
  EventSpecificInformationBCSM.tChangeOfPositionSpecificInfo: {or_hex: [metDPCriteriaList]}
  EventSpecificInformationSMS: {or_hex: [o-smsSubmissionSpecificInfo, t-smsDeliverySpecificInfo]}
  InitialDPArg: {or_hex: [serviceInteractionIndicatorsTwo]}
  InitialDPArgExtension: {or_hex: [uu-Data]}
  InitialDPSMSArg: {or_hex: [gPRSMSClass]}
  LocationInformation: {or_hex: [locationInformationEPS, userCSGInformation]}
  LocationInformationGPRS: {or_hex: [userCSGInformation]}
  ReceivedInformationArg: {or_hex: [digitsResponse]}
  VariablePart: {or_hex: [number]}
