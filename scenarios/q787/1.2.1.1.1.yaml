format: 1
name: q787/1.2.1.1.1
description: The node discards a Begin whose OTID is empty.
case:
  not_observed:
    - The user is not told of the Begin (check A).
    - The node is left idle (check C), as it shows no ID to probe.
flow:
  # A responder that is wrongly given this invoke shows it by sending an End.
  - B -> A:
      begin:
      faults: {otid: {content: ""}}
      components: [{invoke: localConsumerOperation, with: {testContinue: [{action: {service: basicEndReq}}]}}]
  - silence:
