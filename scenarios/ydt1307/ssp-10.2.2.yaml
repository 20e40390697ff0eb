format: 1
name: ydt1307/ssp-10.2.2
description: The switch answers ConnectResource with ParameterError when DestinationDigits is badly encoded.
dictionary: ansi41
include: win
case:
  tester: SCP
  under_test: [SSP, IP]
  reading: Badly encoded is read as a digit count that the digits fall short of.
flow:
  - {use: call_has_resource}
  - {use: connect, faults: {DestinationDigits: {content: "0600210a12"}}}
  - {use: error, from: SSP, to: SCP, error: ParameterError, in: conversation}
  - {use: deny}
  - silence:
