format: 1
name: send-auth-info
description: A VLR asks the HLR for a subscriber's authentication vector (MAP SendAuthenticationInfo).
dictionary: map
include: map
roles: {vlr: {ssn: 7}, hlr: {ssn: 6}}
variables:
  imsi: {from: "001010000000000", to: "001010000999999"}
  vectors: 1
  map_version: 3
parts:
  # They have the right lengths, but no SIM would accept them.
  triplet: {rand: "000102030405060708090a0b0c0d0e0f", sres: "10111213", kc: "2021222324252627"}
  quintuplet:
    rand: "000102030405060708090a0b0c0d0e0f"
    xres: "1011121314151617"
    ck: "202122232425262728292a2b2c2d2e2f"
    ik: "303132333435363738393a3b3c3d3e3f"
    autn: "404142434445800048494a4b4c4d4e4f"
flow:
  - use: exchange
    asker: vlr
    node: hlr
    context: infoRetrievalContext-v<version>
    to: {routed_imsi: $imsi}
    operation: {by_version: {3 2: sendAuthenticationInfo, 1: sendParameters}}
    argument:
      by_version:
        3: {imsi: $imsi, numberOfRequestedVectors: $vectors, segmentationProhibited: true, requestingNodeType: vlr}
        2: $imsi
        1: {subscriberId: {imsi: $imsi}, requestParameterList: [requestAuthenticationSet]}
    result:
      by_version:
        3: {authenticationSetList: {quintupletList: [{use: quintuplet}]}}
        2: [{use: triplet}]
        1: [{authenticationSet: {use: triplet}}]
