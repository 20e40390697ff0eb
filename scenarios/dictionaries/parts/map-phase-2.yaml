# What versions 1 and 2 of MAP share. Where their octets are those of version 3, they are shown under its names, so
# that one script reads all versions. `also` and `rename` keep the standard's own spelling for writing.
format: 1
name: parts/map-phase-2
extends: standard/map-v2

errors:
  callBarred: {parameter: CallBarredParam}
  systemFailure: {parameter: SystemFailureParam}

types:
  CallBarredParam: {choice: {callBarringCause: CallBarringCause}, also: CallBarringCause}
  SystemFailureParam: {choice: {networkResource: NetworkResource}, also: NetworkResource}
  RegionalSubscriptionResponse: {rename: {msc-AreaRestricted: networkNode-AreaRestricted}}
  EquipmentStatus: {rename: {whiteListed: permittedListed, blackListed: prohibitedListed, greyListed: trackingListed}}
  UpdateLocationArg:
    without: [locationInfo]
    fields:
      msc-Number: "[1] ISDN-AddressString choice=locationInfo before=vlr-Number"
      roamingNumber: "[0] ISDN-AddressString choice=locationInfo before=vlr-Number"
    also: UpdateLocationArg
  LocationInfoWithLMSI:
    without: [locationInfo]
    fields:
      msc-Number: "[1] ISDN-AddressString choice=locationInfo before=lmsi"
      roamingNumber: "[0] ISDN-AddressString choice=locationInfo before=lmsi"
    rename: {msc-Number: networkNode-Number}
    also: LocationInfoWithLMSI
  ResetArg:
    without: [hlr-Number]
    fields: {sendingNodenumber: SendingNode-Number before=hlr-List}
    also: ResetArg
  SendingNode-Number: {choice: {hlr-Number: ISDN-AddressString}}
  Ext-BasicServiceCode:
    choice: {ext-BearerService: "[2] BearerServiceCode", ext-Teleservice: "[3] TeleserviceCode"}
    also: BasicServiceCode
  BasicServiceList: {sequence_of: Ext-BasicServiceCode}
  BasicServiceGroupList: {sequence_of: Ext-BasicServiceCode}
  CallBarringFeature: {fields: {basicService: Ext-BasicServiceCode optional}}
  CUG-Feature: {fields: {basicService: Ext-BasicServiceCode optional}}
  ForwardingFeature: {fields: {basicService: Ext-BasicServiceCode optional}}
