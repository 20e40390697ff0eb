# No module of this phase was at hand: it is phase 2 without what that added.
format: 1
name: camel-v1
description: CAP phase 1, GSM 09.78 release 1996.
extends: camel-v2
only: [initialDP, connect, releaseCall, requestReportBCSMEvent, eventReportBCSM, continue, activityTest]
without: [canceled, cancelFailed, eTCFailed, improperCallerResponse, parameterOutOfRange, requestedInfoError,
  unavailableResource, unknownLegID]

contexts:
  CAP-v1-gsmSSF-to-gsmSCF-AC: 0.4.0.0.1.0.50.0

types:
  # Only for later phases
  BCSMEvent: {foreign: [dpSpecificCriteria]}
  ConnectArg: {foreign: [alertingPattern, na-Info]}
  EventSpecificInformationBCSM: {foreign: [routeSelectFailureSpecificInfo, oCalledPartyBusySpecificInfo,
    oNoAnswerSpecificInfo, oAnswerSpecificInfo, tBusySpecificInfo, tNoAnswerSpecificInfo, tAnswerSpecificInfo]}
  InitialDPArg: {foreign: [iPSSPCapabilities, timeAndTimezone, callForwardingSS-Pending, initialDPArgExtension]}
