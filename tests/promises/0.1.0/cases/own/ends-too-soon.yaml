name: ends-too-soon
description: The same in a test of components.
case: {components_only: true}
flow:
  - B -> A: {begin: , ask: [basicEndReq]}
  - A -> B: {continue: , components: some}
