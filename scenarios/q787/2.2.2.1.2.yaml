format: 1
name: q787/2.2.2.1.2
description: The node rejects an Invoke that has a parameter but no operation code.
case:
  components_only: true
  not_observed:
    - The user is told of the local reject.
  reading: >-
    The 1997 text at hand lacks this sheet, which is taken from 1993. It wants general problem 1 where 2.1.8.3 wants 2
    for the same fault, and only 1 passes here.
flow:
  - B -> A: {begin: , ask: [continueReq, wait, basicEndReq]}
  - A -> B: {continue: }
  - B -> A:
      continue:
      components:
        - {invoke: localConsumerOperation, id: 1, with: {testContinue: []}, faults: {code: {omit: true}}}
  - A -> B: {continue_or_end: , components: [{reject: general, problem: 1, id: 1}]}
