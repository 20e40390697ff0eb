# Every context and operation that the built-in dictionaries name.
front: {device: "memif:front", local: 127.0.0.10}
backends:
  a: {device: "memif:a", local: 127.0.0.10, remote: 127.0.0.2}
routes:
  - to: a
    dictionary: map
    context:
      [networkLocUpContext-v1, networkLocUpContext-v2, networkLocUpContext-v3, locationCancellationContext-v1,
       locationCancellationContext-v2, locationCancellationContext-v3, roamingNumberEnquiryContext-v1,
       roamingNumberEnquiryContext-v2, roamingNumberEnquiryContext-v3, istAlertingContext-v3,
       locationInfoRetrievalContext-v1, locationInfoRetrievalContext-v2, locationInfoRetrievalContext-v3,
       callControlTransferContext-v3, callControlTransferContext-v4, reportingContext-v3, callCompletionContext-v3,
       serviceTerminationContext-v3, resetContext-v1, resetContext-v2, resetContext-v3, handoverControlContext-v1,
       handoverControlContext-v2, handoverControlContext-v3, sIWFSAllocationContext-v3, equipmentMngtContext-v1,
       equipmentMngtContext-v2, equipmentMngtContext-v3, infoRetrievalContext-v1, infoRetrievalContext-v2,
       infoRetrievalContext-v3, interVlrInfoRetrievalContext-v2, interVlrInfoRetrievalContext-v3,
       subscriberDataMngtContext-v1, subscriberDataMngtContext-v2, subscriberDataMngtContext-v3, tracingContext-v1,
       tracingContext-v2, tracingContext-v3, networkFunctionalSsContext-v1, networkFunctionalSsContext-v2,
       networkUnstructuredSsContext-v2, shortMsgGatewayContext-v1, shortMsgGatewayContext-v2, shortMsgGatewayContext-v3,
       shortMsgRelayContext-v1, shortMsgMO-RelayContext-v2, shortMsgMO-RelayContext-v3,
       subscriberDataModificationNotificationContext-v3, shortMsgAlertContext-v1, shortMsgAlertContext-v2,
       mwdMngtContext-v1, mwdMngtContext-v2, mwdMngtContext-v3, shortMsgMT-RelayContext-v2, shortMsgMT-RelayContext-v3,
       imsiRetrievalContext-v2, msPurgingContext-v2, msPurgingContext-v3, subscriberInfoEnquiryContext-v3,
       anyTimeInfoEnquiryContext-v3, groupCallControlContext-v3, gprsLocationUpdateContext-v3,
       gprsLocationInfoRetrievalContext-v3, gprsLocationInfoRetrievalContext-v4, failureReportContext-v3,
       gprsNotifyContext-v3, ss-InvocationNotificationContext-v3, locationSvcGatewayContext-v3,
       locationSvcEnquiryContext-v3, authenticationFailureReportContext-v3, secureTransportHandlingContext-v3,
       shortMsgMT-Relay-VGCS-Context-v3, mm-EventReportingContext-v3, anyTimeInfoHandlingContext-v3,
       resourceManagementContext-v3, groupCallInfoRetrievalContext-v3, vcsgLocationUpdateContext-v3,
       vcsgLocationCancellationContext-v3]
    operation:
      [updateLocation, cancelLocation, provideRoamingNumber, noteSubscriberDataModified, resumeCallHandling,
       insertSubscriberData, deleteSubscriberData, sendParameters, registerSS, eraseSS, activateSS, deactivateSS,
       interrogateSS, authenticationFailureReport, registerPassword, getPassword, processUnstructuredSS-Data,
       releaseResources, mt-ForwardSM-VGCS, sendRoutingInfo, updateGprsLocation, sendRoutingInfoForGprs, failureReport,
       noteMsPresentForGprs, performHandover, sendEndSignal, performSubsequentHandover, provideSIWFSNumber,
       sIWFSSignallingModify, processAccessSignalling, forwardAccessSignalling, noteInternalHandover,
       cancelVcsgLocation, reset, forwardCheckSS-Indication, prepareGroupCall, sendGroupCallEndSignal,
       processGroupCallSignalling, forwardGroupCallSignalling, checkIMEI, mt-ForwardSM, sendRoutingInfoForSM,
       mo-ForwardSM, reportSM-DeliveryStatus, noteSubscriberPresent, alertServiceCentreWithoutResult, activateTraceMode,
       deactivateTraceMode, traceSubscriberActivity, updateVcsgLocation, beginSubscriberActivity, sendIdentification,
       sendAuthenticationInfo, restoreData, sendIMSI, processUnstructuredSS-Request, unstructuredSS-Request,
       unstructuredSS-Notify, anyTimeSubscriptionInterrogation, informServiceCentre, alertServiceCentre,
       anyTimeModification, readyForSM, purgeMS, prepareHandover, prepareSubsequentHandover, provideSubscriberInfo,
       anyTimeInterrogation, ss-InvocationNotification, setReportingState, statusReport, remoteUserFree,
       registerCC-Entry, eraseCC-Entry, secureTransportClass1, secureTransportClass2, secureTransportClass3,
       secureTransportClass4, provideSubscriberLocation, sendGroupCallInfo, sendRoutingInfoForLCS,
       subscriberLocationReport, ist-Alert, ist-Command, noteMM-Event]
  - to: a
    dictionary: camel
    context:
      [CAP-v1-gsmSSF-to-gsmSCF-AC, CAP-v2-gsmSSF-to-gsmSCF-AC, CAP-v2-assist-gsmSSF-to-gsmSCF-AC,
       CAP-v2-gsmSRF-to-gsmSCF-AC, cap3-ssf-scfGenericAC, cap3-ssf-scfAssistHandoffAC, cap3-gsmSRF-gsmSCF-ac,
       cap3-gprssf-scfAC, cap3-gsmscf-gprsssfAC, cap3-sms-AC, capssf-scfGenericAC, capssf-scfAssistHandoffAC,
       capscf-ssfGenericAC, gsmSRF-gsmSCF-ac, cap4-sms-AC]
    operation:
      [initialDP, assistRequestInstructions, establishTemporaryConnection, disconnectForwardConnection,
       connectToResource, connect, releaseCall, requestReportBCSMEvent, eventReportBCSM, collectInformation, continue,
       initiateCallAttempt, resetTimer, furnishChargingInformation, applyCharging, applyChargingReport, callGap,
       callInformationReport, callInformationRequest, sendChargingInformation, playAnnouncement,
       promptAndCollectUserInformation, specializedResourceReport, cancel, activityTest, initialDPSMS,
       furnishChargingInformationSMS, connectSMS, requestReportSMSEvent, eventReportSMS, continueSMS, releaseSMS,
       resetTimerSMS, activityTestGPRS, applyChargingGPRS, applyChargingReportGPRS, cancelGPRS, connectGPRS,
       continueGPRS, entityReleasedGPRS, furnishChargingInformationGPRS, initialDPGPRS, releaseGPRS, eventReportGPRS,
       requestReportGPRSEvent, resetTimerGPRS, sendChargingInformationGPRS, disconnectForwardConnectionWithArgument,
       continueWithArgument, disconnectLeg, moveLeg, splitLeg, entityReleased, playTone]
  - to: a
    dictionary: inap
    context:
      [cs1-ssp-to-scp, cs1-assist-handoff-ssp-to-scp, cs1-ip-to-scp, cs1-scp-to-ssp, cs1-scp-to-ssp-traffic-management,
       cs1-scp-to-ssp-service-management, cs1-ssp-to-scp-service-management]
    operation:
      [initialDP, assistRequestInstructions, establishTemporaryConnection, disconnectForwardConnection,
       connectToResource, connect, releaseCall, requestReportBCSMEvent, eventReportBCSM,
       requestNotificationChargingEvent, eventNotificationCharging, collectInformation, continue, initiateCallAttempt,
       resetTimer, furnishChargingInformation, applyCharging, applyChargingReport, callGap, activateServiceFiltering,
       serviceFilteringResponse, callInformationReport, callInformationRequest, sendChargingInformation,
       playAnnouncement, promptAndCollectUserInformation, specializedResourceReport, cancel, activityTest]
  - to: a
    dictionary: ansi41
    operation:
      [QualificationRequest, QualificationDirective, RegistrationNotification, RegistrationCancellation,
       LocationRequest, RoutingRequest, FeatureRequest, TransferToNumberRequest, AuthenticationRequest,
       OriginationRequest, SMSDeliveryPointToPoint, SMSRequest, AnalyzedInformation, ConnectionFailureReport,
       ConnectResource, DisconnectResource, FacilitySelectedAndAvailable, InstructionRequest, Modify, ResetTimer,
       Search, SeizeResource, SRFDirective, TBusy, TNoAnswer, OAnswer, ODisconnect, TAnswer, TDisconnect, ping, dial,
       incomingCall, busy, noAnswer, powerOn, profileNeeded, hangUp, keys, resourceFailure, modifyData, searchData]
