format: 1
name: ydt1152/2.1.6.1
description: The node accepts an Invoke whose length has the long form.
tcap: ansi
case:
  components_only: true
  not_observed:
    - The user is given the Invoke (check A; only a responder shows this, by obeying the commands in it).
  reading: >-
    The purpose speaks of the component portion and the table of the component, and neither gives a size, so a first
    Query forces the long form on both. In a second, the data to echo takes the Invoke past 127 octets; without a
    responder its size is that of the profile's argument.
flow:
  - B -> A:
      query:
      faults: {components: {form: long}}
      components:
        - {invoke: localConsumerOperation, id: 1, faults: {component: {form: long}}, ask: [resultLReq, basicEndReq]}
  - A -> B: {conversation_or_response: , components: [{result: localConsumerOperation, id: 1}]}
  - B -> A:
      query:
      transaction: large
      components:
        - invoke: localConsumerOperation
          id: 1
          faults: {component: {form: long}}
          ask:
            - "resultLReq echo=\
              000102030405060708090a0b0c0d0e0f101112131415161718191a1b1c1d1e1f202122232425\
              262728292a2b2c2d2e2f303132333435363738393a3b3c3d3e3f404142434445464748494a4b\
              4c4d4e4f505152535455565758595a5b5c5d5e5f606162636465666768696a6b6c6d6e6f"
            - basicEndReq
  - A -> B: {conversation_or_response: , transaction: large, components: [{result: localConsumerOperation, id: 1}]}
