# Serves every version: a dialogue's context chooses one, and without such a context the types are those of version 3.
format: 1
name: map
description: Mobile Application Part, 3GPP TS 29.002, versions 1 to 3.
extends: map-v3
subsystems: [5, 6, 7, 8, 9, 10, 145, 147, 149, 150]

# The newest standard still defines four contexts of version 2.
versions:
  map-v1: ["*-v1", none]
  map-v2: ["*-v2", "!networkFunctionalSsContext-v2", "!networkUnstructuredSsContext-v2", "!shortMsgAlertContext-v2",
    "!imsiRetrievalContext-v2"]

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
  locationCancellation-v1: 0.4.0.0.1.0.2.1
  locationCancellation-v2: 0.4.0.0.1.0.2.2

operations:
  mo-ForwardSM: {}  # Before forwardSM, so that it names their code
  forwardSM: {code: 46, argument: MO-ForwardSM-Arg}
  sendParameters: {from: map-v1}
  processUnstructuredSS-Data: {from: map-v1}
  performHandover: {from: map-v1}
  performSubsequentHandover: {from: map-v1}
  noteInternalHandover: {from: map-v1}
  noteSubscriberPresent: {from: map-v1}
  alertServiceCentreWithoutResult: {code: 49, argument: AlertServiceCentreArg}
  traceSubscriberActivity: {from: map-v1}
  beginSubscriberActivity: {from: map-v1}
  # Withdrawn, and in none of the modules
  provideSIWFSNumber: {code: 31}
  sIWFSSignallingModify: {code: 32}
  secureTransportClass1: {code: 78}
  secureTransportClass2: {code: 79}
  secureTransportClass3: {code: 80}
  secureTransportClass4: {code: 81}

errors:
  unknownBaseStation: {code: 2}
  secureTransportError: {code: 4}
  invalidTargetBaseStation: {code: 23}
  noRadioResourceAvailable: {code: 24}

types:
  MO-ForwardSM-Arg: {fields: {moreMessagesToSend: null optional foreign before=extensionContainer}}
  RoutingInfoForSM-Res: {fields: {mwd-Set: "[2] boolean optional foreign before=extensionContainer"}}
