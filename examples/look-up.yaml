# A scenario over that dictionary: tcaptain load look-up.yaml --feed numbers.csv
format: 1
description: A switch asks whether a number is ported.
dictionary: portability.yaml
roles:
  switch: {ssn: 247}
  database: {ssn: 247}
variables:
  msisdn: {from: "447700900000", to: "447700900999"}
flow:
  - switch -> database:
      begin: {context: lookup-v1}
      components:
        - {invoke: lookUp, with: {number: $msisdn}}
  - database -> switch:
      end:
      components:
        - {result: lookUp, example: {prefix: "5301"}}
