name: user-abort
roles: {client: {ssn: 247}, server: {ssn: 248}}
flow:
  - client -> server: {begin: {context: 2.999.2.2}, components: [{invoke: 21}]}
  - server -> client: {abort: }
