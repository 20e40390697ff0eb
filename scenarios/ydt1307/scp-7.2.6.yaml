format: 1
name: ydt1307/scp-7.2.6
description: The SCP answers FacilitySelectedAndAvailable with MissingParameter when the MIN is missing.
dictionary: ansi41
include: win
case:
  tester: SSP
  under_test: SCP
  reading: >-
    Digits is left out: the sheet lists it, but the full list of FacilitySelectedAndAvailable has none.
flow:
  - SSP -> SCP:
      query:
      components: [{invoke: FacilitySelectedAndAvailable, with: {use: FAVAIL, MobileIdentificationNumber: omit}}]
  - SCP -> SSP: {response: , components: [{error: MissingParameter}]}
