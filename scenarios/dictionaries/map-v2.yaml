format: 1
name: map-v2
description: MAP version 2, GSM 09.02 V4.19.1.
extends: parts/map-phase-2
without: [sendParameters, processUnstructuredSS-Data, performHandover, performSubsequentHandover, noteInternalHandover,
  noteSubscriberPresent, alertServiceCentreWithoutResult, traceSubscriberActivity, beginSubscriberActivity,
  unknownBaseStation, invalidTargetBaseStation, noRadioResourceAvailable]

# The module has a choice here, between the forms of the two versions.
operations:
  updateLocation: {result: UpdateLocationRes-v2}
errors:
  sm-DeliveryFailure: {parameter: SM-DeliveryFailureCause-v2}

types:
  UpdateLocationRes-v2: {type: ExtensibleUpdateLocationRes, also: UpdateLocationRes}
  SM-DeliveryFailureCause-v2: {type: SM-DeliveryFailureCauseWithDiagnostic, also: SM-DeliveryFailureCause}

  # Only for version 1
  LocationInfoWithLMSI: {foreign: [roamingNumber]}
  ResetArg: {foreign: [networkResource]}
  RoutingInfoForSM-Arg: {foreign: [teleservice]}
  RoutingInfoForSM-Res: {foreign: [mwd-Set]}
  SM-RP-DA: {foreign: [roamingNumber]}
  UpdateLocationArg: {foreign: [roamingNumber]}
