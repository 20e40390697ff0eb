format: 1
name: ydt1307/scp-1.1.2
description: The SCP answers OriginationRequest with ResumePIC and TriggerAddressList.
dictionary: ansi41
include: win
case:
  tester: SSP
  under_test: SCP
  reading: MSID is read as the MIN.
flow:
  - SSP -> SCP: {query: , components: [{invoke: OriginationRequest, with: {use: ORREQ, who: routed}}]}
  - SCP -> SSP: {response: , components: [{result: OriginationRequest, with: {use: resumed}}]}
