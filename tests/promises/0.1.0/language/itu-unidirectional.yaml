name: unidirectional
roles: {client: {ssn: 247}, server: {ssn: 248}}
flow:
  - client -> server: {unidirectional: {context: 2.999.2.4}, components: [{invoke: 24}]}
