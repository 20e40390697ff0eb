format: 1
name: ydt1307/scp-1.1.1
description: The SCP accepts the WIN parameters of OriginationRequest, and denies the call.
dictionary: ansi41
include: win
case:
  tester: SSP
  under_test: SCP
  reading: MSID is read as the MIN.
flow:
  - SSP -> SCP: {query: , components: [{invoke: OriginationRequest, with: {use: ORREQ}}]}
  - SCP -> SSP: {response: , components: [{result: OriginationRequest, with: {use: denied}}]}
