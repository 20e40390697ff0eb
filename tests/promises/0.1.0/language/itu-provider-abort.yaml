name: provider-abort
roles: {client: {ssn: 247}, server: {ssn: 248}}
flow:
  - client -> server: {begin: , components: [{invoke: 22}]}
  - server -> client: {abort: {cause: resource_limitation}}
