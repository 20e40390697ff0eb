name: empty-abort
tcap: ansi
roles: {client: {ssn: 247}, server: {ssn: 248}}
flow:
  - client -> server: {query: {version: true}, components: [{invoke: 0x7602}]}
  - server -> client: {abort: }
