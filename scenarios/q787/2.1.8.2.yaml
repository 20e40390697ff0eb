format: 1
name: q787/2.1.8.2
description: The node takes two Invokes in one message, and sends their results in one message.
case:
  components_only: true
  not_observed:
    - The user is given the Invokes in the order in which they were sent.
  reading: >-
    The sheet leaves the number of operations open, and two are used. Its diagram reverses the results, but their order
    is the user's choice, so either passes.
flow:
  - B -> A:
      begin:
      components:
        - {invoke: localConsumerOperation, id: 1}
        - {invoke: localConsumerOperation, id: 2, ask: [resultLReq echo=aa, resultLReq echo=bb, basicEndReq]}
  - one_of:
      - - A -> B:
            continue_or_end:
            components:
              - {result: localConsumerOperation, id: 1}
              - {result: localConsumerOperation, id: 2}
      - - A -> B:
            continue_or_end:
            components:
              - {result: localConsumerOperation, id: 2}
              - {result: localConsumerOperation, id: 1}
