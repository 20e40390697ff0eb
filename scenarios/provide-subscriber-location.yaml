format: 1
name: provide-subscriber-location
description: A location centre asks a switch for a phone's position (MAP ProvideSubscriberLocation).
dictionary: map
include: map
roles: {gmlc: {ssn: 145}, msc: {ssn: 8}}
variables:
  imsi: {from: "001010000000000", to: "001010000000999"}
  gmlc: "447700900008"
  msc: "447700900002"
flow:
  - use: exchange-v3
    asker: gmlc
    node: msc
    context: locationSvcEnquiryContext-v3
    to: {routed_gt: $msc}
    operation: provideSubscriberLocation
    argument:
      locationType: {locationEstimateType: currentOrLastKnownLocation}
      mlc-Number: $gmlc
      lcs-ClientID: {lcsClientType: plmnOperatorServices, lcsClientInternalID: o-andM-HPLMN}
      imsi: $imsi
    # A point with a circle of uncertainty (TS 23.032 7.3.2).
    result: {locationEstimate: {example: {hex: "10493e93ffffe812"}}}
