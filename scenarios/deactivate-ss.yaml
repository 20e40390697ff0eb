format: 1
name: deactivate-ss
description: A subscriber deactivates a supplementary service, by default call forwarding when busy (MAP DeactivateSS).
dictionary: map
include: map
roles: {vlr: {ssn: 7}, hlr: {ssn: 6}}
variables:
  imsi: {from: "001010000000000", to: "001010000999999"}
  vlr: "447700900003"
  ss_code: cfb
  password: "0000"
  ss_version: 2
whenever:
  - {play: insert-subscriber-data}
  - {invoke: getPassword, from: hlr, answer: {result: , with: $password}}  # For call barring
flow:
  - use: supplementary-service
    operation: deactivateSS
    argument: {ss-Code: $ss_code}
    result: {use: forwarding, status: "06"}
