format: 1
name: cancel-location
description: The HLR removes a subscriber from the previous VLR (MAP CancelLocation).
dictionary: map
include: map
roles: {hlr: {ssn: 6}, vlr: {ssn: 7}}
variables:
  imsi: {from: "001010000000000", to: "001010000999999"}
  vlr: "447700900003"
  map_version: 3
flow:
  - use: exchange
    asker: hlr
    node: vlr
    context: locationCancellationContext-v<version>
    to: {routed_gt: $vlr}
    operation: cancelLocation
    argument: {by_version: {3: {identity: {imsi: $imsi}, cancellationType: updateProcedure}, 2 1: {imsi: $imsi}}}
