format: 1
name: ydt1307/scp-13.1.3
description: The SCP sends ExecuteScript, and accepts ScriptResult.
dictionary: ansi41
include: win
case:
  tester: [SSP, IP]
  under_test: SCP
  not_observed: The argument has a fixed part and variable ones; its layout is not given.
  reading: The result is that of the parameters; check B speaks of an empty one.
flow:
  - {use: scp_connects, service: script}
  - use: scp_directs
    with:
      ExecuteScript:
        ScriptName: {example: $win.scripts.play}
        ScriptArgument: {example: $win.scripts.arguments.integer}
  - {use: directed, with: {ScriptResult: $win.scripts.empty_result}}
  - {use: scp_ends_both}
