format: 1
name: ydt1307/ip-3.1.1
description: The IP plays an announcement, and gives an empty result when the caller hangs up.
dictionary: ansi41
include: win
case:
  tester: SCP
  under_test: [IP, SSP]
  not_observed: The caller hears the announcement.
flow:
  - {use: call_reaches_ip}
  - {use: direct, with: {use: announce, which: long}}
  - {use: hang_up}
  - any_order: [{use: report_failure, with: {use: abandoned}}, {use: directed, with: {}}]
  - {use: end_both, with: {use: denied}}
  - silence:
