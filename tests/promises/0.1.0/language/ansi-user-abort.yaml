name: user-abort
tcap: ansi
roles: {client: {ssn: 247}, server: {ssn: 248}}
flow:
  - client -> server: {query: {context: 2.999.2.2}, components: [{invoke: 0x7601}]}
  - server -> client: {abort: {context: 2.999.2.2, user_information: "280b0603883701a0040402cafe"}}
