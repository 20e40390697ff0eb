format: 1
name: camel-call
description: A switch asks the SCP how to route a call, and reports its answer and its end (CAMEL phases 2 to 4).
dictionary: camel
include: camel  # "tcaptain show parts/camel" prints the steps, the rules and more variables.
roles:
  ssf: {ssn: 146}
  scf: {ssn: 146}
variables:
  service_key: 100
whenever:
  - use: rules
flow:
  - versions:
      use: phases
      flow:
        - {use: initial_dp, cell: "0001"}
        - use: instructions
          name: requestReportBCSMEvent
          proceed: [{invoke: connect, example: {destinationRoutingAddress: [$called]}}, continue]
        - use: answer
        - {use: disconnect, tenths: 0, report_is_optional: true}
