format: 1
name: ydt1307/scp-13.1.6
description: The SCP accepts the error UnrecognizedParameterValue to SRFDirective, and disconnects the resource.
dictionary: ansi41
include: win
case:
  tester: [SSP, IP]
  under_test: SCP
  reading: >-
    The sheet has the error end the transaction on which InstructionRequest then gets its result. So there are two
    calls: one with the error in a Response and no result, one with it in a Conversation.
flow:
  - {use: scp_connects, service: collection}
  - {use: scp_directs, with: {use: any_collection}}
  - {use: error, from: IP, to: SCP, error: UnrecognizedParameterValue}
  - {use: may_reset_timer}
  - {use: disconnect}
  - {use: deny}
  - {use: scp_connects, service: collection}
  - {use: scp_directs, with: {use: any_collection}}
  - {use: error, from: IP, to: SCP, error: UnrecognizedParameterValue, in: conversation}
  - {use: may_reset_timer}
  - one_of:
      - [{use: disconnect}, {any_order: [{use: deny}, {use: instreq}]}]
      - [{use: instreq}, {use: disconnect}, {use: deny}]
