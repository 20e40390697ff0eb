format: 1
name: ydt1152/2.1.4.1.2
description: The node's user rejects an Invoke that has a parameter foreign to the operation.
tcap: ansi
case:
  components_only: true
  not_observed:
    - It is the user that rejects the Invoke.
  reading: >-
    The diagram has an arrow too many in the text that was used, so the steps and the table are followed.
flow:
  # The parameter set holds one parameter, with the tag 9F7F, which the operation does not have.
  - B -> A:
      query:
      nudge: [basicEndReq]
      components: [{invoke: localConsumerOperation, id: 1, with: {raw: "f2049f7f0100"}}]
  - A -> B: {conversation_or_response: , components: [{reject: invoke, problem: 3, id: 1}]}
