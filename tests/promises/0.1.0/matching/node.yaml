# Answers the other scenarios here, of which only some are content with that.
name: node
dictionary: ../language/every-type.yaml
roles: {client: {ssn: 247}, server: {ssn: 248}}
flow:
  - client -> server: {begin: {context: first-v1}, components: [{invoke: echo}]}
  - server -> client: {end: , components: [{result: echo, with: {number: {digits: "447700900001", nature: national}, key: 5}}]}
