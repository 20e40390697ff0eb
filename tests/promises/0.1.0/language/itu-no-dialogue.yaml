name: no-dialogue
roles: {client: {ssn: 247}, server: {ssn: 248}}
flow:
  - client -> server: {begin: {context: 2.999.2.3}, components: [{invoke: 23}]}
  - server -> client: {end: {dialogue: false}}
