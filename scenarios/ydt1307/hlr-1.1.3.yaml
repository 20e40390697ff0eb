format: 1
name: ydt1307/hlr-1.1.3
description: The HLR accepts a denial of FeatureRequest from the SCP.
dictionary: ansi41
include: win
case:
  tester: [SSP, SCP]
  under_test: HLR
  reading: >-
    The sheet shows no cause for the query, so the tester sends a FeatureRequest as the switch, which the HLR passes on
    and then answers. FeatureResult is mandatory, and so is added.
flow:
  - SSP -> HLR: {query: , components: [{invoke: FeatureRequest, with: {use: FEATREQ}}]}
  - HLR -> SCP: {query: , components: [{invoke: FeatureRequest, with: {use: FEATREQ}}]}
  - SCP -> HLR: {response: , components: [{result: FeatureRequest, with: {use: denied, FeatureResult: unsuccessful}}]}
  - HLR -> SSP: {response: , components: [{result: FeatureRequest}]}
  - silence:
