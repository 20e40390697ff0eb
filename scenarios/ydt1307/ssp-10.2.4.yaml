format: 1
name: ydt1307/ssp-10.2.4
description: The switch answers ConnectResource with MissingParameter when DestinationDigits is missing.
dictionary: ansi41
include: win
case:
  tester: SCP
  under_test: [SSP, IP]
flow:
  - {use: call_has_resource}
  - {use: connect, with: {DestinationDigits: {omit: true}}}
  - {use: error, from: SSP, to: SCP, error: MissingParameter, in: conversation}
  - {use: deny}
  - silence:
