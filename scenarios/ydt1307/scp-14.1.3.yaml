format: 1
name: ydt1307/scp-14.1.3
description: The SCP answers TBusy with a full result.
dictionary: ansi41
include: win
case:
  tester: SSP
  under_test: SCP
  reading: The MIN is sent once; the sheet lists it and MSID.
flow:
  - SSP -> SCP:
      query:
      components: [{invoke: TBusy, with: {use: TBUSY_full, who: routed, RedirectingSubaddress: omit}}]
  - SCP -> SSP: {response: , components: [{result: TBusy, with: {use: redirected}}]}
