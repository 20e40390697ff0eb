format: 1
name: ydt1307/scp-13.1.1
description: The SCP sends announcements, and accepts the empty result of a caller who hangs up.
dictionary: ansi41
include: win
case:
  tester: [SSP, IP]
  under_test: SCP
flow:
  - {use: scp_connects}
  - {use: scp_directs, with: {use: two_announcements}}
  - {use: report_failure, with: {use: abandoned}}
  - {use: directed, with: {}}
  - {use: scp_ends_both}
