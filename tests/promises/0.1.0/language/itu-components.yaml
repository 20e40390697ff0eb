name: components
dictionary: every-type.yaml
include: [parts.yaml]
parts:
  greeting: {text: hello, key: 1}
roles: {client: {ssn: 247}, server: {ssn: 248}}
flow:
  - client -> server:
      begin: {context: 2.999.1.2}
      components:
        - {invoke: echo, id: -5, with: {use: greeting, key: omit, number: $included}}
        - {invoke: echo, with: {use: greeting, text: again}}
        - {invoke: 70}
        - {invoke: 71}
        - {invoke: 72}
  - server -> client:
      continue: {dialogue: true}
      components:
        - {invoke: echo, linked: -5, id: 3}
        - {result: echo, id: -5, last: false, with: {key: 1}}
        - {result: , id: -5, example: {key: 2}}
        - {error: refused, to: echo, with: {note: "no"}}
        - {error: global, to: 70}
        - {error: 9, to: 71}
        - {reject: invoke, problem: 1}
  - client -> server:
      continue:
      components: [{reject: result, problem: 2}, {reject: error, problem: 3}, {reject: general, id: none, problem: 0}]
  - {use: exchange, operation: 73}
  - client -> server: {end: {prearranged: true}}
