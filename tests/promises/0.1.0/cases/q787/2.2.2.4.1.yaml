format: 1
name: q787/2.2.2.4.1
description: The node rejects a component of an unknown type in which no invoke ID can be found.
case:
  components_only: true
  not_observed:
    - The user is told of the local reject.
flow:
  - B -> A: {begin: , ask: [continueReq, wait, basicEndReq]}
  - A -> B: {continue: }
  # The content is an OCTET STRING, which cannot be taken for an invoke ID.
  - B -> A:
      continue:
      components:
        - {invoke: localConsumerOperation, id: 1, faults: {component: {tag: "a5", content: "0402aabb"}}}
  - A -> B: {continue_or_end: , components: [{reject: general, problem: 0, id: none}]}
