format: 1
name: sri
description: A gateway switch asks the HLR where to route a call (MAP SendRoutingInfo).
dictionary: map
include: map
roles: {gmsc: {ssn: 8}, hlr: {ssn: 6}}
variables:
  msisdn: {from: "447700900000", to: "447700900999"}
  gmsc: "447700900001"
  imsi: "001010123456789"
  map_version: 3
whenever:
  - {play: provide-roaming-number}
flow:
  - versions:
      try: [3, 2, 1]
      first: $map_version
      flow:
        - {use: routing-request}
        - hlr -> gmsc:
            end:
            await:
              - result: sendRoutingInfo
                with:
                  imsi: $imsi
                  extendedRoutingInfo: {by_version: {3: {optional: {routingInfo: {roamingNumber: "447700900900"}}}}}
                  vmsc-Address: {by_version: {3: {optional: "447700900002"}}}
                  routingInfo: {by_version: {2 1: {example: {roamingNumber: "447700900900"}}}}
