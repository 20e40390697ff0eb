name: steps
roles: {client: {ssn: 247}, server: {ssn: 248}}
flow:
  - client -> server: {begin: , components: [{invoke: 10}]}
  - pause: 1ms
  - one_of:
      - - server -> client: {continue: , components: [{invoke: 11}]}
      - - server -> client: {continue: , components: [{invoke: 12}]}
  - pause: 1ms..2ms
  - optional:
      - client -> server: {continue: , components: [{invoke: 13}]}
  - client -> server: {continue: , components: [{invoke: 14}]}
  - any_number:
      - server -> client: {continue: , components: [{invoke: 15}]}
      - client -> server: {continue: , components: [{result: 15}]}
  - server -> client: {continue: , components: [{invoke: 16}]}
  - pause: exponential:1ms
  - client -> server: {continue: , components: [{invoke: 17}]}
  - pause: normal:1ms:100us
  - server -> client: {continue: , components: [{invoke: 18}]}
  - pause: lognormal:1ms:2ms
  - client -> server: {end: }
