# A dialogue of each scenario takes another route.
format: 1
dictionary: map
max_open: 1k
front: {device: "memif:front", local: 127.0.0.10, opc: 2, dpc: 1, limit: {rate: 1M, burst: 1s, open: 500}}
backends:
  a:
    {device: "memif:a", local: 127.0.0.10, remote: 127.0.0.2, opc: 20, dpc: 21, weight: 3, calling_gt: "447700900020",
     calling_ssn: 20, sctp: &quick {rto_initial: 50ms, reconnect: 20ms}}
  b:
    {device: "memif:a", local: 127.0.0.10:2906, remote: 127.0.0.2, opc: 30, dpc: 31, called_gt: "447700900031",
     called_ssn: 31, network_indicator: 2, sctp: *quick}
  drained: {device: "memif:a", local: 127.0.0.10:2907, remote: 127.0.0.2, drain: true, sctp: *quick}
clients:
  elsewhere: {address: 192.0.2.0/28, limit: {open: 0}}
  ours: {opc: [1, 5], limit: {open: 100}}
timers: {answer: 1m, idle: 1m, drain: 1s}
health: {timeouts: 0, retry: 1s}
routes:
  - {name: other-title, called_gt: "1555", refuse: true}
  - {name: other-caller, calling_gt: "1555", refuse: abort}
  - {name: other-origin, opc: 5, refuse: silence}
  - {name: other-destination, dpc: 5, refuse: silence}
  - {name: sms, context: shortMsgGatewayContext-v3, to: [a, b, drained], by: round_robin}
  - name: translated
    operation: sendRoutingInfo
    calling_ssn: 8
    to: {a: 1, b: 0}
    by: fewest_open
    translate: {strip: 2, prefix: "0", ssn: 99, route_on: ssn}
    idle: 2m
  - {name: hashed, operation: 56, to: [a, b], by: {hash: imsi}, translate: {gt: "447700900099"}}
  - {name: no-context, called_ssn: 146, dictionary: camel, operation: initialDP, refuse: context}
  - {name: returned, called_ssn: [241, 242], refuse: return}
  - {name: aborted, called_ssn: 147, refuse: abort}
