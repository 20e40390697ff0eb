# The gateway of docs/gateway.md: two HLRs on this machine, loaded 3 to 1.
format: 1
front: {device: "memif:lab", local: 127.0.0.10}
backends:
  hlr-a: {device: "memif:a", local: 127.0.0.10, remote: 127.0.0.2, weight: 3}
  hlr-b: {device: "memif:b", local: 127.0.0.10, remote: 127.0.0.3, weight: 1}
routes:
  - to: [hlr-a, hlr-b]
