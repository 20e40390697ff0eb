format: 1
name: ydt1152/1.2.1.1.1
description: The node discards a Query whose transaction ID is empty.
tcap: ansi
case:
  not_observed:
    - The user is not told of the Query (check A; only a responder shows this).
    - The node is left idle (check C), as it shows no ID to probe.
  reading: >-
    The list of cases speaks of the DTID, which a Query does not have; the sheet's OTID is meant.
flow:
  # A responder that is wrongly given this invoke shows it by sending a Response.
  - B -> A:
      query:
      faults: {tid: {content: ""}}
      components: [{invoke: localConsumerOperation, with: {testContinue: [{action: {service: basicEndReq}}]}}]
  - silence:
