format: 1
name: send-auth-info
description: A VLR asks the HLR for a subscriber's authentication vector (MAP SendAuthenticationInfo).
dictionary: map
roles:
  vlr: {ssn: 7}
  hlr: {ssn: 6}
variables:
  imsi: {from: "001010000000000", to: "001010000999999"}
  vectors: 1
flow:
  - vlr -> hlr:
      begin: {context: infoRetrievalContext-v3}
      components:
        - invoke: sendAuthenticationInfo
          example:
            imsi: $imsi
            numberOfRequestedVectors: $vectors
            segmentationProhibited: true
            requestingNodeType: vlr
  - hlr -> vlr:
      end:
      components:
        - result: sendAuthenticationInfo
          # The vector has the right lengths, but no SIM would accept it.
          example:
            authenticationSetList:
              quintupletList:
                - rand: "000102030405060708090a0b0c0d0e0f"
                  xres: "1011121314151617"
                  ck: "202122232425262728292a2b2c2d2e2f"
                  ik: "303132333435363738393a3b3c3d3e3f"
                  autn: "404142434445800048494a4b4c4d4e4f"
