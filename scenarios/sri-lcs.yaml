format: 1
name: sri-lcs
description: A location centre asks the HLR for a subscriber's switch (MAP SendRoutingInfoForLCS).
dictionary: map
include: map
roles: {gmlc: {ssn: 145}, hlr: {ssn: 6}}
variables:
  msisdn: {from: "447700900000", to: "447700900999"}
  gmlc: "447700900008"
  imsi: {from: "001010000000000", to: "001010000000999"}
  msc: "447700900002"
flow:
  - use: exchange-v3
    asker: gmlc
    node: hlr
    context: locationSvcGatewayContext-v3
    to: {routed_gt: $msisdn}
    operation: sendRoutingInfoForLCS
    argument: {mlcNumber: $gmlc, targetMS: {msisdn: $msisdn}}
    result: {targetMS: {imsi: $imsi}, lcsLocationInfo: {networkNode-Number: $msc}}
