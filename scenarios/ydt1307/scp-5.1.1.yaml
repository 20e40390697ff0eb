format: 1
name: ydt1307/scp-5.1.1
description: The SCP sends the IP's DestinationDigits in ConnectResource.
dictionary: ansi41
include: win
case:
  tester: [SSP, IP]
  under_test: SCP
  reading: Any parameters will do in the result, which the sheet shows empty.
flow:
  - {use: scp_seizes}
  - {use: connect}
  - {use: ask_for_instructions}
  - {use: scp_directs, with: {use: two_announcements}}
  - {use: directed, with: {}}
  - {use: scp_ends_both, with: omit}
