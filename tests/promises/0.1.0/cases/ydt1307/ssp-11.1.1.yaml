format: 1
name: ydt1307/ssp-11.1.1
description: The switch accepts DisconnectResource when the IP has failed.
dictionary: ansi41
include: win
case:
  tester: SCP
  under_test: [SSP, IP]
  not_observed: The switch releases its connection to the IP.
  reading: The result carries ActionCode; the sheet prints its value under AccessDeniedReason.
flow:
  - {use: call_has_resource}
  - event: {at: IP, via: SCP, resourceFailure: }
  - {use: connect}
  - silence:
  - {use: disconnect}
  - {use: orreq, with: {use: disconnected}}
  - silence:
