variant: china
device: memif:site
local: 127.0.0.2:2907
vlan: 7
allow: [127.0.0.0/30]
max_associations: 2
routing_context: [101, 102]
m3ua: {role: sgp}
