format: 1
name: provide-roaming-number
description: The HLR asks a subscriber's VLR for a number to route a call to (MAP ProvideRoamingNumber).
dictionary: map
include: map
roles: {hlr: {ssn: 6}, vlr: {ssn: 7}}
variables:
  imsi: {from: "001010000000000", to: "001010000000999"}
  msisdn: {from: "447700900000", to: "447700900999"}
  msc: "447700900002"
  vlr: "447700900003"
  roaming: {from: "447700900900", to: "447700900999"}
  map_version: 3
flow:
  - versions:
      try: [3, 2, 1]
      first: $map_version
      flow:
        - hlr -> vlr:
            begin: {use: context, name: roamingNumberEnquiryContext-v<version>}
            to: {routed_gt: $vlr}
            await: [{invoke: provideRoamingNumber, example: {imsi: $imsi, msc-Number: $msc, msisdn: $msisdn}}]
        - vlr -> hlr:
            end:
            await: [{result: , with: {by_version: {3: {roamingNumber: $roaming}, 2 1: $roaming}}}]
