# Where phase 2 of CAP gives a tag another meaning than later phases. It lies over one of them.
format: 1
name: parts/camel-phase-2
sizes: advice

types:
  CAMEL-AChBillingChargingCharacteristics.timeDurationCharging:
    sequence:
      maxCallPeriodDuration: "[0] integer values=1..864000"
      releaseIfdurationExceeded: "[1] ReleaseIfDurationExceeded optional"
      tariffSwitchInterval: "[2] integer values=1..86400 optional"
  ReleaseIfDurationExceeded: {sequence: {tone: boolean default=false, extensions: "[10] Extensions optional"}}
  ConnectArg:
    without: [naOliInfo]
    fields: {na-Info: "[57] NA-Info optional or_hex before=bor-InterrogationRequested"}
    aliases: {na-Info: na-info}
  EstablishTemporaryConnectionArg:
    without: [carrier, callSegmentID, naOliInfo, chargeNumber, originalCalledPartyID, callingPartyNumber]
    fields:
      serviceInteractionIndicatorsTwo: "[7] ServiceInteractionIndicatorsTwo optional or_hex"
      na-info: "[50] NA-Info optional or_hex"
  InitialDPArgExtension:
    without: [forwardingDestinationNumber]
    fields:
      gmscAddress: "[1] ISDN-AddressString optional"
      naCarrierInformation: "[0] NACarrierInformation optional or_hex before=gmscAddress"
  NA-Info:
    sequence:
      naCarrierInformation: "[0] NACarrierInformation optional"
      naOliInfo: "[1] NAOliInfo optional"
      naChargeNumber: "[2] calling_number size=2..7 optional"
  NACarrierInformation:
    sequence: {naCarrierId: "[0] octets size=3 optional", naCICSelectionType: "[1] octets size=1 optional"}
