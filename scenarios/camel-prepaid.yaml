format: 1
name: camel-prepaid
description: The SCP grants a prepaid call its time, and the switch reports the 2 s used (CAMEL phases 2 to 4).
dictionary: camel
include: camel  # "tcaptain show parts/camel" prints the steps, the rules and more variables.
roles:
  ssf: {ssn: 146}
  scf: {ssn: 146}
variables:
  service_key: 200
whenever:
  - use: rules
flow:
  - versions:
      use: phases
      flow:
        - {use: initial_dp, cell: "0002"}
        # The grant may also come later, until the call ends.
        - {use: instructions, name: grant, charging: {use: grant, tenths: 3000, optional: true}, proceed: continue}
        - use: answer
        # The call's hold time. The time reported below, in tenths of a second, should follow it.
        - pause: 2s
        - {use: disconnect, tenths: 20}
  - {if: not $charged, flow: [{outcome: uncharged}]}
