format: 1
description: What the MAP scenarios share (3GPP TS 29.002).
parts:
  # Version 1 has no dialogue portion (15.2.1).
  context:
    takes: {name: }
    is: {context: <name>, dialogue: {by_version: {1: false}}}

  # One operation and its result, for a context that has versions 3 to 1.
  exchange:
    takes: {asker: , node: , context: , to: , operation: , argument: , result: omit}
    is:
      versions:
        try: [3, 2, 1]
        first: $map_version
        flow:
          - <asker> -> <node>:
              begin: {use: context, name: <context>}
              to: <to>
              await: [{invoke: <operation>, example: <argument>}]
          - <node> -> <asker>: {end: , await: [{result: <operation>, example: <result>}]}

  # Likewise, for a context that came with version 3.
  exchange-v3:
    takes: {asker: , node: , context: , to: , operation: , argument: , result: }
    is:
      - <asker> -> <node>:
          begin: {context: <context>}
          to: <to>
          await: [{invoke: <operation>, example: <argument>}]
      - <node> -> <asker>: {end: , await: [{result: <operation>, with: <result>}]}

  # The HLR sends the profile in as many pieces as it needs (19.1.1).
  location-update:
    takes: {first: []}
    is:
      versions:
        try: [3, 2, 1]
        first: $map_version
        flow:
          - vlr -> hlr:
              begin: {use: context, name: networkLocUpContext-v<version>}
              to: {routed_imsi: $imsi}
              await:
                - invoke: updateLocation
                  example:
                    imsi: $imsi
                    msc-Number: $msc
                    vlr-Number: $vlr
                    vlr-Capability: {by_version: {3: {supportedCamelPhases: "1100"}}}
          - <first>
          - any_number: {use: profile}
          - hlr -> vlr:
              end:
              await:
                - result: updateLocation
                  with: {by_version: {3 2: {hlr-Number: {example: "447700900004"}}}}
                  example: {by_version: {1: {hlr-Number: "447700900004"}}}
  profile:
    - hlr -> vlr:
        await:
          - invoke: insertSubscriberData
            example:
              msisdn: "447700900123"
              category: ordinary
              subscriberStatus: serviceGranted
              teleserviceList: [telephony, shortMessageMT-PP, shortMessageMO-PP]
              provisionedSS:
                - ss-Data: {ss-Code: clip, ss-Status: "05"}  # Provisioned and active
                - ss-Data: {ss-Code: cw, ss-Status: "05"}
    - vlr -> hlr: {await: [{result: insertSubscriberData}]}
  beside-location-update:
    - {invoke: insertSubscriberData, from: hlr, answer: result}
    - {invoke: activateTraceMode, from: hlr, answer: result}
    - {invoke: forwardCheckSS-Indication, from: hlr}

  routing-request:
    takes: {reference: omit}
    is:
      gmsc -> hlr:
        begin: {use: context, name: locationInfoRetrievalContext-v<version>}
        to: {routed_gt: $msisdn}
        await:
          - invoke: sendRoutingInfo
            example:
              by_version:
                3:
                  msisdn: $msisdn
                  interrogationType: basicCall
                  gmsc-OrGsmSCF-Address: $gmsc
                  callReferenceNumber: <reference>
                  basicServiceGroup: {ext-Teleservice: telephony}
                2 1: {msisdn: $msisdn}

  # The subscriber is named in the MAP-OPEN, or in version 1 by an operation that has no answer (7.3.1).
  subscriber-opening:
    takes: {context: , origin: }
    is:
      by_version:
        2:
          context: <context>-v2
          user_information:
            example: {map-open: {destinationReference: {digits: $imsi, plan: 6}, originationReference: <origin>}}
        1: {context: networkFunctionalSsContext-v1, dialogue: false}
  subscriber-activity:
    takes: {origin: }
    is:
      by_version:
        1: {invoke: beginSubscriberActivity, optional: true, example: {imsi: $imsi, originatingEntityNumber: <origin>}}

  supplementary-service:
    takes: {operation: , argument: , result: }
    is:
      versions:
        try: [2, 1]
        first: $ss_version
        flow:
          - vlr -> hlr:
              name: <operation>
              begin: {use: subscriber-opening, context: networkFunctionalSsContext, origin: $vlr}
              to: {routed_imsi: $imsi}
              await:
                - {use: subscriber-activity, origin: $vlr}
                - {invoke: <operation>, example: <argument>}
          - hlr -> vlr: {end: , await: [{result: <operation>, example: <result>}]}
  forwarding:
    takes: {status: , number: omit}
    is: {forwardingInfo: {forwardingFeatureList: [{ss-Status: <status>, forwardedToNumber: <number>}]}}

  whereabouts:
    subscriberInfo:
      example:
        locationInformation:
          ageOfLocationInformation: 2
          vlr-number: "447700900003"
          cellGlobalIdOrServiceAreaIdOrLAI:
            cellGlobalIdOrServiceAreaIdFixedLength: {mcc: "001", mnc: "01", lac: 1, cell: 1}
        subscriberState: {assumedIdle: true}
