name: unidirectional
tcap: ansi
roles: {client: {ssn: 247}, server: {ssn: 248}}
flow:
  - client -> server: {unidirectional: , components: [{invoke: 0x7604}]}
