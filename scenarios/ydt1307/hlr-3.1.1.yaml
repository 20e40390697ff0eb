format: 1
name: ydt1307/hlr-3.1.1
description: The HLR accepts WINCapability in QualificationRequest, and gives a profile with triggers.
dictionary: ansi41
include: win
case:
  tester: SSP
  under_test: HLR
flow:
  - SSP -> HLR: {query: , components: [{invoke: QualificationRequest, with: {use: QUALREQ}}]}
  - HLR -> SSP: {response: , components: [{result: QualificationRequest, with: {use: profile}}]}
