format: 1
name: ydt1307/ssp-10.2.3
description: The switch answers ConnectResource with UnrecognizedParameterValue when DestinationDigits has a bad value.
dictionary: ansi41
include: win
case:
  tester: SCP
  under_test: [SSP, IP]
  reading: The bad value is an undefined type of digits.
flow:
  - {use: call_has_resource}
  - {use: connect, with: {DestinationDigits: {digits: $resource, type: 127}}}
  - {use: error, from: SSP, to: SCP, error: UnrecognizedParameterValue, in: conversation}
  - {use: deny}
  - silence:
