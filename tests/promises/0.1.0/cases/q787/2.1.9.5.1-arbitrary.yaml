format: 1
name: q787/2.1.9.5.1-arbitrary
description: The node takes user information in a Begin. It is a bit string.
case:
  editions: [1997]
  not_observed:
    - The user is given the user information.
  reading: >-
    Only the table of this sheet is in the text that was used, so the flow is inferred from it and the title. This is an
    optional variant from the table's note; the tag 82 comes from the EXTERNAL type.
flow:
  # The EXTERNAL is in the example syntax 2.999.1.
  - B -> A:
      begin: {context: testing, version: false, user_information: "280c06038837018205000402cafe"}
      ask: [basicEndReq]
  - A -> B: {continue_or_end: {context: testing}}
