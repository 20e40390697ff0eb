format: 1
name: attach
description: A subscriber is authenticated and registered (MAP SendAuthenticationInfo, UpdateLocation, InsertSubscriberData).
dictionary: map
include: map
roles: {vlr: {ssn: 7}, hlr: {ssn: 6}}
variables:
  imsi: {from: "001010000000000", to: "001010000999999"}
  vectors: 2  # Not 1, so that a peer that serves send-auth-info too can tell them apart.
  msc: "447700900002"
  vlr: "447700900003"
  map_version: 3
whenever:
  - {use: beside-location-update}
  - {play: cancel-location}  # The subscriber's previous VLR may be ours too.
flow:
  - play: send-auth-info
  # This VLR does not know the subscriber, so a profile must come.
  - {use: location-update, first: {use: profile}}
