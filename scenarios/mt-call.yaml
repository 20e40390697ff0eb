format: 1
name: mt-call
description: A gateway switch asks where to route a call, and the HLR asks our VLR (MAP SendRoutingInfo, ProvideRoamingNumber).
dictionary: map
include: map
roles: {gmsc: {ssn: 8}, hlr: {ssn: 6}}
variables:
  msisdn: {from: "447700900000000", to: "447700900999999"}
  gmsc: "447700900001"
  imsi: {from: "001010000000000", to: "001010000999999"}
  map_version: 3
parts:
  route:
    takes: {to: }
    is:
      hlr -> gmsc:
        end:
        await:
          - result: sendRoutingInfo
            with:
              imsi: $imsi
              extendedRoutingInfo: {by_version: {3: {routingInfo: <to>}}}
              routingInfo: {by_version: {2 1: <to>}}
flow:
  - versions:
      try: [3, 2, 1]
      first: $map_version
      flow:
        # By the call reference, a peer that serves sri too tells them apart.
        - {use: routing-request, reference: "0000000001"}
        - one_of:
            - - play: provide-roaming-number
              - {use: route, to: {roamingNumber: $roaming}}
            # The HLR forwards some calls without asking the VLR (TS 23.018 7.2.2).
            - - {use: route, to: {forwardingData: {example: {forwardedToNumber: "447700900500"}}}}
              - outcome: forwarded
