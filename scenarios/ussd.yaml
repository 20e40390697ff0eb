format: 1
name: ussd
description: A subscriber dials a service code and chooses from a menu (MAP ProcessUnstructuredSS-Request).
dictionary: map
include: map
roles: {hlr: {ssn: 6}, service: {ssn: 147}}
variables:
  msisdn: {from: "447700900000", to: "447700900999"}
  code: "*100#"
  choice: "1"
  imsi: "001010123456789"
  service: "447700900006"
  ss_version: 2
whenever:
  - {invoke: unstructuredSS-Notify, from: service, answer: result}
parts:
  text: {takes: {is: }, is: {ussd-DataCodingScheme: "0f", ussd-String: <is>}}
flow:
  - versions:
      try: [2, 1]
      first: $ss_version
      flow:
        - hlr -> service:
            name: {by_version: {1: processUnstructuredSS-Data}}
            begin: {use: subscriber-opening, context: networkUnstructuredSsContext, origin: "447700900004"}
            to: {routed_gt: $service}
            await:
              - {use: subscriber-activity, origin: "447700900004"}
              - by_version:
                  2: {invoke: processUnstructuredSS-Request, example: {use: text, is: $code, msisdn: $msisdn}}
                  1: {invoke: processUnstructuredSS-Data, example: $code}
        # A service may answer at once, or after any number of menus.
        - by_version:
            2:
              any_number:
                - service -> hlr:
                    name: menu
                    await: [{invoke: unstructuredSS-Request, example: {use: text, is: "1 Balance 2 Top up"}}]
                - hlr -> service: {await: [{result: unstructuredSS-Request, example: {use: text, is: $choice}}]}
        - service -> hlr:
            end:
            await:
              - result:
                example: {by_version: {2: {use: text, is: "Your balance is 12.50"}, 1: "Your balance is 12.50"}}
