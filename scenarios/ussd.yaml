format: 1
name: ussd
description: A subscriber dials a service code and chooses from a menu (MAP ProcessUnstructuredSS-Request).
dictionary: map
roles:
  hlr: {ssn: 6}
  service: {ssn: 147}
variables:
  msisdn: {from: "447700900000", to: "447700900999"}
  imsi: "001010123456789"
  code: "*100#"
  choice: "1"
flow:
  - hlr -> service:
      begin:
        context: networkUnstructuredSsContext-v2
        user_information:
          example:
            map-open: {destinationReference: {digits: $imsi, plan: 6}, originationReference: "447700900004"}
      components:
        - invoke: processUnstructuredSS-Request
          example: {ussd-DataCodingScheme: "0f", ussd-String: $code, msisdn: $msisdn}
  # A service may answer at once, or after any number of menus.
  - any_number:
      - service -> hlr:
          name: menu
          continue:
          components:
            - invoke: unstructuredSS-Request
              example: {ussd-DataCodingScheme: "0f", ussd-String: "1 Balance 2 Top up"}
      - hlr -> service:
          continue:
          components:
            - result: unstructuredSS-Request
              example: {ussd-DataCodingScheme: "0f", ussd-String: $choice}
  - service -> hlr:
      end:
      components:
        - result: processUnstructuredSS-Request
          example: {ussd-DataCodingScheme: "0f", ussd-String: "Your balance is 12.50"}
