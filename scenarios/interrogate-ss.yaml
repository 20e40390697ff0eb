format: 1
name: interrogate-ss
description: A subscriber asks about a supplementary service, by default call forwarding when busy (MAP InterrogateSS).
dictionary: map
include: map
roles: {vlr: {ssn: 7}, hlr: {ssn: 6}}
variables:
  imsi: {from: "001010000000000", to: "001010000999999"}
  vlr: "447700900003"
  ss_code: cfb
  ss_version: 2
flow:
  - use: supplementary-service
    operation: interrogateSS
    argument: {ss-Code: $ss_code}
    result: {ss-Status: "04"}
