format: 1
name: any-time-interrogation
description: A service asks the HLR for a subscriber's place and state (MAP AnyTimeInterrogation).
dictionary: map
include: map
roles: {gsmscf: {ssn: 147}, hlr: {ssn: 6}}
variables:
  msisdn: {from: "447700900000", to: "447700900999"}
  gsmscf: "447700900006"
whenever:
  - {play: provide-subscriber-info}
flow:
  - use: exchange-v3
    asker: gsmscf
    node: hlr
    context: anyTimeInfoEnquiryContext-v3
    to: {routed_gt: $msisdn}
    operation: anyTimeInterrogation
    argument:
      subscriberIdentity: {msisdn: $msisdn}
      requestedInfo: {locationInformation: true, subscriberState: true}
      gsmSCF-Address: $gsmscf
    result: {use: whereabouts}
