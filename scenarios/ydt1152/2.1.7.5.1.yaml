format: 1
name: ydt1152/2.1.7.5.1
description: The node takes user information in a Query.
tcap: ansi
case:
  not_observed:
    - The user is given the user information (check A).
  reading: >-
    The sheet gives neither the content of the user information nor an answer. Silence passes, and so does any answer
    but an Abort.
flow:
  # The EXTERNAL is in the example syntax 2.999.1. A responder that is given the invoke sends a Response.
  - B -> A:
      query: {user_information: "280b0603883701a0040402cafe"}
      components: [{invoke: localConsumerOperation, with: {testContinue: [{action: {service: basicEndReq}}]}}]
  - one_of:
      - - A -> B: {conversation_or_response: {dialogue: false}}  # With a dialogue portion or without
      - - silence:
