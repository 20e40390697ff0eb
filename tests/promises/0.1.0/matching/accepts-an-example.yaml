name: accepts-an-example
dictionary: ../language/every-type.yaml
roles: {client: {ssn: 247}, server: {ssn: 248}}
flow:
  - client -> server: {begin: {context: first-v1}, components: [{invoke: echo, with: {key: 1}}]}
  - server -> client: {end: , components: [{result: echo, with: {key: {example: 6}}}]}
