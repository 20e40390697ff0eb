format: 1
name: provide-subscriber-info
description: The HLR asks a VLR for a subscriber's place and state (MAP ProvideSubscriberInfo).
dictionary: map
include: map
roles: {hlr: {ssn: 6}, vlr: {ssn: 7}}
variables:
  imsi: {from: "001010000000000", to: "001010000999999"}
  vlr: "447700900003"
flow:
  - use: exchange-v3
    asker: hlr
    node: vlr
    context: subscriberInfoEnquiryContext-v3
    to: {routed_gt: $vlr}
    operation: provideSubscriberInfo
    argument: {imsi: $imsi, requestedInfo: {locationInformation: true, subscriberState: true}}
    result: {use: whereabouts}
