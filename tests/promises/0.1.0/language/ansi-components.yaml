name: ansi-components
tcap: ansi
roles: {client: {ssn: 247}, server: {ssn: 248}}
flow:
  - client -> server:
      query: {permission: false, context: 66, user_information: "280b0603883701a0040402cafe"}
      components:
        - {invoke: "national:0x0301", id: 255, last: false}
        - {invoke: 0x7605, id: 2, with: {raw: "f203960110"}}
        - {invoke: 0x7606}
  - server -> client:
      conversation: {permission: false}
      components:
        - {invoke: 0x7607, linked: 2}
        - {result: , id: 255, last: false}
        - {error: "national:1", id: 255}
        - {error: 129, id: 2}
        - {reject: invoke, problem: 2}
  - client -> server: {conversation: , components: [{reject: transaction, id: none, problem: 1}]}
  - server -> client: {response: }
