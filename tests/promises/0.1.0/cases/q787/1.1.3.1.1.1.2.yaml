format: 1
name: q787/1.1.3.1.1.1.2
description: The node takes a Begin with a long-form length around a component portion with a short-form one.
case:
  not_observed:
    - The node is left idle (check D), as it shows no ID to probe.
  reading: >-
    The sheet gives no sizes, so data to echo takes the message just past 127 octets and leaves the component portion
    below that. With --stimulus or --prompt there is no such data, and the long form is used on short content.
flow:
  - B -> A:
      begin: {id_length: 1}
      faults: {message: {form: long}}
      components:
        - invoke: localConsumerOperation
          ask:
            - class4invokeReq echo=000102030405060708090a0b0c0d0e0f101112131415161718191a1b1c1d
            - class4invokeReq echo=000102030405060708090a0b0c0d0e0f101112131415161718191a1b1c
            - resultLReq echo=000102030405060708090a0b0c0d0e0f101112131415161718191a1b1c
            - basicEndReq
  - A -> B: {end: , components: some}
