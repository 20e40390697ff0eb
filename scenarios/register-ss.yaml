format: 1
name: register-ss
description: A subscriber registers a supplementary service, by default call forwarding when busy (MAP RegisterSS).
dictionary: map
include: map
roles: {vlr: {ssn: 7}, hlr: {ssn: 6}}
variables:
  imsi: {from: "001010000000000", to: "001010000999999"}
  vlr: "447700900003"
  ss_code: cfb
  forward_to: "447700900500"
  ss_version: 2
whenever:
  - {play: insert-subscriber-data}
flow:
  - use: supplementary-service
    operation: registerSS
    argument: {ss-Code: $ss_code, forwardedToNumber: $forward_to}
    result: {use: forwarding, status: "07", number: "447700900500"}
