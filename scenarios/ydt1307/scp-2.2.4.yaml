format: 1
name: ydt1307/scp-2.2.4
description: The SCP answers FeatureRequest with ParameterError when the MIN is badly encoded.
dictionary: ansi41
include: win
case:
  tester: HLR
  under_test: SCP
  reading: Badly encoded is read as a MIN of three octets.
flow:
  - HLR -> SCP:
      query:
      components:
        - {invoke: FeatureRequest, with: {use: FEATREQ}, faults: {MobileIdentificationNumber: {content: "135255"}}}
  - SCP -> HLR: {response: , components: [{error: ParameterError}]}
