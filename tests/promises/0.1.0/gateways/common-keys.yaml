variant: ansi
sccp: {class: 0}
cpus: 0-1
tid_range: 1-100000
tid_length: 4
tid_byte_order: little
ansi: {causes: ydt1152}
dictionary: ../dictionaries/ansi41.yaml
front:
  allow: 192.0.2.0/24
  max_associations: 4
  routing_context: 7
  links: [{name: first, device: "af_packet:eth1", local: 192.0.2.10, vlan: 5, mtu: 1400, next_hop: 192.0.2.254}]
backends:
  hlr: {device: "af_packet:eth2", local: 198.51.100.10, remote: 198.51.100.2, m3ua: {audit: false}, limit: {rate: 5k}}
routes:
  - {operation: [RegistrationNotification, "national:0x0301"], context: [66, 2.999.1], to: hlr, by: {hash: called_gt}}
  - {to: hlr, by: {hash: calling_gt}, translate: {route_on: gt}, refuse: false}
