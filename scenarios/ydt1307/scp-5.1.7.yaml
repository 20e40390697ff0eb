format: 1
name: ydt1307/scp-5.1.7
description: The SCP accepts the error SystemFailure to ConnectResource, and answers the switch.
dictionary: ansi41
include: win
case:
  tester: [SSP, IP]
  under_test: SCP
  reading: >-
    The misplaced CarrierDigits and RoutingDigits are left out of the result of SeizeResource. Any parameters will do in
    the result, which the sheet shows empty.
flow:
  - {use: scp_seizes}
  - {use: connect}
  - {use: error, from: SSP, to: SCP, error: SystemFailure, in: conversation}
  - {use: may_free_ip}
  - {use: orreq}
  - {use: may_free_ip_last}
