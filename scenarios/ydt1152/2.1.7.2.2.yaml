format: 1
name: ydt1152/2.1.7.2.2
description: The node takes an answer with another application context than it proposed.
tcap: ansi
case:
  not_observed:
    - The user is given the new context.
  reading: >-
    The text that was used has no table for this sheet, so that of 2.1.7.1.1 applies. Check A does not say how
    acceptance shows, so the node must go on with the dialogue.
flow:
  - ask: [class4invokeReq, v1993beginReq]
  - A -> B: {query: {version: true}}  # Any dialogue portion
  - B -> A:
      conversation: {context: negotiable}
      components: [{invoke: localConsumerOperation, ask: [resultLReq, basicEndReq]}]
  # The answer shows that the node has taken the Conversation.
  - A -> B: {conversation_or_response: }
