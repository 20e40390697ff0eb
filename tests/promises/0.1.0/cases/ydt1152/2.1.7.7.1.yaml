format: 1
name: ydt1152/2.1.7.7.1
description: The node aborts a Query whose dialogue portion offers no version that it knows.
tcap: ansi
case:
  not_observed:
    - No transaction is left, as the node shows no ID to probe.
  reading: >-
    The text that was used lists this case but lacks its sheet, so the flow follows the title and Q.787 2.1.9.7.1, with
    the version octet of 2.1.7.7.3. This is uncertain, as ITU's refusal has no ANSI form, so an Abort from the user or
    with any cause passes.
flow:
  # A responder that is wrongly given this invoke shows it by sending a Response.
  - B -> A:
      query: {context: testing}
      faults: {version: {content: "00"}}
      components: [{invoke: localConsumerOperation, with: {testContinue: [{action: {service: basicEndReq}}]}}]
  - A -> B: {abort: {cause: any}}
