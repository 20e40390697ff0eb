format: 1
name: erase-ss
description: A subscriber erases a supplementary service, by default call forwarding when busy (MAP EraseSS).
dictionary: map
include: map
roles: {vlr: {ssn: 7}, hlr: {ssn: 6}}
variables:
  imsi: {from: "001010000000000", to: "001010000999999"}
  vlr: "447700900003"
  ss_code: cfb
  ss_version: 2
whenever:
  - {play: insert-subscriber-data}
flow:
  - use: supplementary-service
    operation: eraseSS
    argument: {ss-Code: $ss_code}
    result: {use: forwarding, status: "04"}
