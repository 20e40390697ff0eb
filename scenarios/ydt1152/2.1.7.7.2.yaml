format: 1
name: ydt1152/2.1.7.7.2
description: The node accepts a Query whose dialogue portion offers the version of 1996.
tcap: ansi
case:
  not_observed:
    - The user is given the Query (only a responder shows this, by obeying the commands in it).
  reading: >-
    The text that was used lists this case but lacks its sheet, so the flow follows the title and Q.787 2.1.9.7.2. The
    version octet and the answering package are uncertain, so 01 (1996) and 03 (1996 and 2000) are both sent, and a
    Conversation or a Response passes.
flow:
  - B -> A: {query: {context: testing}, components: [{invoke: localConsumerOperation, ask: [resultLReq, basicEndReq]}]}
  - A -> B: {conversation_or_response: {context: testing}}
  - B -> A:
      query: {context: testing}
      transaction: second
      faults: {version: {content: "03"}}
      components: [{invoke: localConsumerOperation, ask: [resultLReq, basicEndReq]}]
  - A -> B: {conversation_or_response: {context: testing}, transaction: second}
