name: wants-a-continue
dictionary: ../language/every-type.yaml
roles: {client: {ssn: 247}, server: {ssn: 248}}
flow:
  - client -> server: {begin: {context: first-v1}, components: [{invoke: echo, with: {key: 1}}]}
  - server -> client: {continue: , components: [{result: echo}]}
  - client -> server: {end: }
