format: 1
name: locate
description: A location centre finds a subscriber's switch, and asks it for the position (MAP location services).
variables:
  gmlc: "447700900009"  # Not that of sri-lcs, so that a peer that serves both can tell them apart.
flow:
  - play: sri-lcs
  - play: provide-subscriber-location
