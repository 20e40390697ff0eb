format: 1
name: ydt1307/scp-15.2.5
description: The SCP answers TNoAnswer with UnrecognizedParameterValue when TriggerType has a bad value.
dictionary: ansi41
include: win
case:
  tester: SSP
  under_test: SCP
  reading: The bad value is trigger 200.
flow:
  - SSP -> SCP: {query: , components: [{invoke: TNoAnswer, with: {use: TNOANS}, faults: {TriggerType: {content: c8}}}]}
  - SCP -> SSP: {response: , components: [{error: UnrecognizedParameterValue}]}
