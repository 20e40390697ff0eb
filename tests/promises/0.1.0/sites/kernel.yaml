# A site: one ASP on an STP, through the host's own SCTP (docs/network.md).
format: 1
device: kernel
local: 192.0.2.11:2905
remote: 192.0.2.1:2905
routing_context: 101
opc: 1
dpc: 2
calling_gt: "447700900001"
called_gt: "447700900002"
