format: 1
name: sri
description: A gateway switch asks the HLR where to route a call (MAP SendRoutingInfo).
dictionary: map
roles:
  gmsc: {ssn: 8}
  hlr: {ssn: 6}
variables:
  msisdn: {from: "447700900000", to: "447700900999"}
  gmsc: "447700900001"
flow:
  - gmsc -> hlr:
      begin: {context: locationInfoRetrievalContext-v3}
      components:
        - invoke: sendRoutingInfo
          example:
            msisdn: $msisdn
            interrogationType: basicCall
            gmsc-OrGsmSCF-Address: $gmsc
            basicServiceGroup: {ext-Teleservice: "11"}  # Telephony
  - hlr -> gmsc:
      end:
      components:
        - result: sendRoutingInfo
          example:
            imsi: "001010123456789"
            extendedRoutingInfo: {routingInfo: {roamingNumber: "447700900900"}}
            vmsc-Address: "447700900002"
