name: provider-abort
tcap: ansi
roles: {client: {ssn: 247}, server: {ssn: 248}}
flow:
  - client -> server: {query: , components: [{invoke: 0x7603}]}
  - server -> client: {abort: {cause: unassigned_transaction_id}}
