format: 1
name: ydt1307/ssp-10.1.1
description: The switch connects the caller to the DestinationDigits of ConnectResource.
dictionary: ansi41
include: win
case:
  tester: SCP
  under_test: [SSP, IP]
  not_observed: The caller hears the announcement.
  reading: The flow is that of the steps; the diagram is another case's.
flow:
  - {use: call_has_resource}
  - {use: connect}
  - {use: ask_for_instructions}
  - {use: direct}
  - {use: directed}
  - {use: end_both}
  - silence:
