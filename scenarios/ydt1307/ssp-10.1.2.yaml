format: 1
name: ydt1307/ssp-10.1.2
description: The switch accepts CarrierDigits and RoutingDigits in ConnectResource.
dictionary: ansi41
include: win
case:
  tester: SCP
  under_test: [SSP, IP]
  not_observed: The switch routes the call by those digits.
flow:
  - {use: call_has_resource}
  - use: connect
    with:
      DestinationDigits: $resource
      CarrierDigits: $services.carrier.connect.CarrierDigits
      RoutingDigits: $services.carrier.connect.RoutingDigits
  - {use: ask_for_instructions}
  - {use: direct}
  - {use: directed}
  - {use: end_both}
  - silence:
