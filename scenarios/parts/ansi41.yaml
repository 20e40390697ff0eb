format: 1
description: What the ANSI-41 scenarios share.
parts:
  result:
    takes: {from: , to: , with: omit, example: omit}
    is:
      <from> -> <to>: {response_or_conversation: , await: [{result: , with: <with>, example: <example>}]}

  # For a result whose parameters are all optional. A refusal is a result too, so it is looked for first.
  result_or_denial:
    takes: {from: , to: , example: , denial: {AccessDeniedReason: {example: 4}}}
    is:
      choose:
        - {share: $denied, outcome: denied, flow: [{use: result, from: <from>, to: <to>, with: <denial>}]}
        - flow: [{use: result, from: <from>, to: <to>, example: <example>}]

  # The caller is asked for digits, such as a PIN, before the call is routed.
  interaction: {invoke: RemoteUserInteractionDirective, answer: {result: , with: {Digits: "1234"}}}

  scp_rules:
    - {use: interaction, from: scp}
    - {invoke: ConnectResource, from: scp}
    - {invoke: DisconnectResource, from: scp}
    - {invoke: ResetTimer, from: scp}
