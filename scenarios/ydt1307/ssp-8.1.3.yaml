format: 1
name: ydt1307/ssp-8.1.3
description: The switch accepts the error UnrecognizedMIN to AnalyzedInformation.
dictionary: ansi41
include: win
case:
  tester: SCP
  under_test: SSP
  not_observed: The node acts on the error. The wire shows only that it does not reject it.
flow:
  - {use: dial, number: $services.freephone.number}
  - SSP -> SCP:
      query:
      components:
        - invoke: AnalyzedInformation
          with: {use: ANLYZD, number: $services.freephone.number, ElectronicSerialNumber: $subscribers.barred.esn}
  - SCP -> SSP: {response: , components: [{error: UnrecognizedMIN}]}
  - silence:
