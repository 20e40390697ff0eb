format: 1
name: ydt1307/hlr-8.1.1
description: The HLR answers Search with the data.
dictionary: ansi41
include: win
case:
  tester: SCP
  under_test: HLR
  reading: The sheet gives no DataID for the MSCID, so it comes from the profile.
flow:
  - SCP -> HLR: {query: , components: [{invoke: Search, with: {use: SEARCH, item: mscid}}]}
  - HLR -> SCP: {response: , components: [{result: Search, with: {use: found, item: mscid}}]}
