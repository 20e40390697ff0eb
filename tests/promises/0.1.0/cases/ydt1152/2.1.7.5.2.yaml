format: 1
name: ydt1152/2.1.7.5.2
description: The node takes user information in the first Conversation.
tcap: ansi
case:
  not_observed:
    - The user is given the user information (check A).
  reading: >-
    The sheet does not say what the Query's dialogue portion holds. If it proposes the profile's testing, the
    Conversation repeats that context; otherwise it names none.
flow:
  - ask: [class4invokeReq, v1993beginReq]
  # The EXTERNAL is in the example syntax 2.999.1. The node's answer shows that it has taken the Conversation.
  - one_of:
      - - A -> B: {query: {context: testing}}
        - B -> A:
            conversation: {user_information: "280b0603883701a0040402cafe"}
            components: [{invoke: localConsumerOperation, ask: [resultLReq, basicEndReq]}]
        - A -> B: {conversation_or_response: }
      - - A -> B: {query: {version: true}}  # Any dialogue portion
        - B -> A:
            conversation: {user_information: "280b0603883701a0040402cafe"}
            components: [{invoke: localConsumerOperation, ask: [resultLReq, basicEndReq]}]
        - A -> B: {conversation_or_response: }
