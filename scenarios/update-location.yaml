format: 1
name: update-location
description: A VLR registers a subscriber, and the HLR sends the profile (MAP UpdateLocation, InsertSubscriberData).
dictionary: map
include: map
roles: {vlr: {ssn: 7}, hlr: {ssn: 6}}
variables:
  imsi: {from: "001010000000000", to: "001010000999999"}
  msc: "447700900002"
  vlr: "447700900003"
  map_version: 3
whenever:
  - {use: beside-location-update}
flow:
  - {use: location-update}
