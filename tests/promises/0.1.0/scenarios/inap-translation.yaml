format: 1
name: inap-translation
description: A switch asks the SCP to translate a dialled number (INAP CS-1 InitialDP, Connect).
dictionary: inap
roles:
  ssf: {ssn: 241}
  scf: {ssn: 241}
variables:
  service_key: 10
  calling: {from: "447700900000", to: "447700900499"}
  called: {from: "447700900500", to: "447700900999"}
flow:
  - ssf -> scf:
      begin: {context: cs1-ssp-to-scp}
      components:
        - invoke: initialDP
          example:
            serviceKey: $service_key
            calledPartyNumber: $called
            callingPartyNumber: $calling
            callingPartysCategory: "0a"
            bearerCapability: {bearerCap: "8090a3"}
            eventTypeBCSM: analysedInformation
  - one_of:
      - - scf -> ssf:
            end:
            components:
              - &connect
                invoke: connect
                example: {destinationRoutingAddress: ["447700900100"], originalCalledPartyID: $called}
      - - scf -> ssf: {end: , components: [{invoke: furnishChargingInformation}, *connect]}
      # The number needs no translation, as when it has not been ported.
      - - scf -> ssf: {end: , components: [{invoke: continue}]}
