format: 1
name: ydt1152/1.2.1.1.2
description: The node discards a Query whose transaction ID is five octets long.
tcap: ansi
case:
  not_observed:
    - The user is not told of the Query (check B; only a responder shows this).
    - The node is left idle (check D), as it shows no ID to probe.
  reading: >-
    The list of cases speaks of the DTID, which a Query does not have; the sheet's OTID is meant. Check A is read as
    saying only that the Query arrives, since checks B and C want it dropped.
flow:
  # A responder that is wrongly given this invoke shows it by sending a Response.
  - B -> A:
      query:
      faults: {otid: {suffix: "00"}}
      components: [{invoke: localConsumerOperation, with: {testContinue: [{action: {service: basicEndReq}}]}}]
  - silence:
