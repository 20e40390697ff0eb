format: 1
name: ydt1307/scp-7.2.4
description: The SCP answers FacilitySelectedAndAvailable with ParameterError when BillingID is badly encoded.
dictionary: ansi41
include: win
case:
  tester: SSP
  under_test: SCP
  reading: Badly encoded is read as a BillingID of three octets.
flow:
  - SSP -> SCP:
      query:
      components:
        - {invoke: FacilitySelectedAndAvailable, with: {use: FAVAIL}, faults: {BillingID: {content: "360001"}}}
  - SCP -> SSP: {response: , components: [{error: ParameterError}]}
