format: 1
name: q787/2.1.4.1.4
description: The node's user rejects an Invoke whose parameter has the wrong type.
case:
  components_only: true
  not_observed:
    - The Invoke reaches the user, and it is the user that rejects it.
flow:
  - B -> A: {begin: , ask: [continueReq, wait, basicEndReq]}
  - A -> B: {continue: }
  # The parameter is a BOOLEAN, where a TMP-PDU belongs.
  - B -> A: {continue: , components: [{invoke: localConsumerOperation, id: 1, with: {raw: "0101ff"}}]}
  - A -> B: {continue_or_end: , components: [{reject: invoke, problem: 2, id: 1}]}
