name: refusal
roles: {client: {ssn: 247}, server: {ssn: 248}}
flow:
  - client -> server: {begin: {context: 2.999.2.1}, components: [{invoke: 20}]}
  - server -> client: {abort: {refuse: 2}}
