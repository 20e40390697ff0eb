format: 1
name: ydt1307/scp-14.2.4
description: The SCP answers TBusy with ParameterError when TransactionCapability is badly encoded.
dictionary: ansi41
include: win
case:
  tester: SSP
  under_test: SCP
  reading: Badly encoded is read as a value with no octets.
flow:
  - SSP -> SCP:
      query:
      components: [{invoke: TBusy, with: {use: TBUSY}, faults: {TransactionCapability: {content: ""}}}]
  - SCP -> SSP: {response: , components: [{error: ParameterError}]}
