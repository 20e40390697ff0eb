format: 1
name: q787/1.2.1.1.2
description: The node discards a Begin whose OTID is five octets long.
case:
  not_observed:
    - The user is not told of the Begin (check B).
    - The node is left idle (check D), as it shows no ID to probe.
  reading: >-
    Check A asks that the Begin is received correctly, while checks B and C want it dropped. Check A is read as saying
    only that it arrives.
flow:
  # A responder that is wrongly given this invoke shows it by sending an End.
  - B -> A:
      begin: {id_length: 4}
      faults: {otid: {suffix: "00"}}
      components: [{invoke: localConsumerOperation, with: {testContinue: [{action: {service: basicEndReq}}]}}]
  - silence:
