format: 1
name: ydt1307/ssp-16.1.6
description: The switch has an IP of its own that runs the script that announces an amount of money.
dictionary: ansi41
include: win
case:
  tester: SCP
  under_test: [SSP, IP]
  not_observed: The caller hears an amount of money.
  reading: The sheet gives no octets for the script, so they come from the profile, and any ScriptResult will do.
flow:
  - {use: call_reaches_ip}
  - {use: direct, with: {use: script, name: play, variable: amount}}
  - {use: directed, with: {ScriptResult: {example: $win.scripts.empty_result}}}
  - {use: end_both}
  - silence:
