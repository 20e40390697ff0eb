format: 1
opc: 1-1-1
cpus: 0-1
device: [af_packet:eth1, af_packet:eth2]
local: [192.0.2.11, 198.51.100.11]
next_hop: [192.0.2.254, 198.51.100.254]
m3ua: {traffic_mode: loadshare, register: true}
links:
  - {name: stp-a, remote: [192.0.2.1, 198.51.100.1], dpc: 1-1-2, m3ua: {role: ipsp}}
  - {name: stp-b, remote: [192.0.2.2, 198.51.100.2], dpc: 1-1-3, m3ua: {role: ipsp-double}}
