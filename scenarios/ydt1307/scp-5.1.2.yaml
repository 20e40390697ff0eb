format: 1
name: ydt1307/scp-5.1.2
description: The SCP sends CarrierDigits and RoutingDigits in ConnectResource.
dictionary: ansi41
include: win
case:
  tester: [SSP, IP]
  under_test: SCP
  reading: >-
    They are expected in ConnectResource, as in the title; the parameters put them in the result of SeizeResource. Any
    parameters will do in the result, which the sheet shows empty.
flow:
  - {use: scp_seizes, service: carrier}
  - use: connect
    with:
      DestinationDigits: $resource
      CarrierDigits: {example: $services.carrier.connect.CarrierDigits}
      RoutingDigits: {example: $services.carrier.connect.RoutingDigits}
  - {use: ask_for_instructions}
  - {use: scp_directs, with: {use: two_announcements}}
  - {use: directed, with: {}}
  - {use: scp_ends_both, with: omit}
