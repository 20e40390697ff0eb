format: 1
description: Parts in a file of their own.
variables: {included: "447700900321"}
parts:
  exchange:
    takes: {operation: , asker: client, answerer: server}
    is:
      - <asker> -> <answerer>: {continue: , components: [{invoke: <operation>}]}
      - <answerer> -> <asker>: {continue: , components: [{result: <operation>}]}
