format: 1
name: update-location
description: A VLR registers a subscriber, and the HLR sends the profile (MAP UpdateLocation, InsertSubscriberData).
dictionary: map
roles:
  vlr: {ssn: 7}
  hlr: {ssn: 6}
variables:
  imsi: {from: "001010000000000", to: "001010000999999"}
  msc: "447700900002"
  vlr: "447700900003"
flow:
  - vlr -> hlr:
      begin: {context: networkLocUpContext-v3}
      components:
        - invoke: updateLocation
          example:
            imsi: $imsi
            msc-Number: $msc
            vlr-Number: $vlr
            vlr-Capability: {supportedCamelPhases: "1100"}
  # An HLR splits the profile over as many messages as it needs.
  - any_number:
      - hlr -> vlr:
          continue:
          components:
            - invoke: insertSubscriberData
              example:
                msisdn: "447700900123"
                category: "0a"
                subscriberStatus: serviceGranted
                teleserviceList: ["11", "21", "22"]  # Telephony, and short messages both ways
                provisionedSS:
                  - ss-Data: {ss-Code: "11", ss-Status: "05"}  # Calling line presentation, active
                  - ss-Data: {ss-Code: "41", ss-Status: "05"}  # Call waiting, active
      - vlr -> hlr:
          continue:
          components:
            - result: insertSubscriberData
  - hlr -> vlr:
      end:
      components:
        - result: updateLocation
          with:
            hlr-Number: {example: "447700900004"}
