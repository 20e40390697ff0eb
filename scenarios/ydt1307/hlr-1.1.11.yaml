format: 1
name: ydt1307/hlr-1.1.11
description: The HLR accepts the error UnrecognizedParameterValue to FeatureRequest from the SCP.
dictionary: ansi41
include: win
case:
  tester: [SSP, SCP]
  under_test: HLR
  reading: >-
    The sheet shows no cause for the query, so the tester sends a FeatureRequest as the switch, which the HLR passes on
    and then answers.
flow:
  - SSP -> HLR: {query: , components: [{invoke: FeatureRequest, with: {use: FEATREQ}}]}
  - HLR -> SCP: {query: , components: [{invoke: FeatureRequest, with: {use: FEATREQ}}]}
  - SCP -> HLR: {response: , components: [{error: UnrecognizedParameterValue}]}
  - one_of:
      - [{HLR -> SSP: {response: , components: [{error: UnrecognizedParameterValue}]}}]
      - [{HLR -> SSP: {response: , components: [{error: SystemFailure}]}}]
      - [{HLR -> SSP: {response: , components: [{result: FeatureRequest}]}}]
  - silence:
