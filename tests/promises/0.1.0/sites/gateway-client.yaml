device: memif:front
local: 127.0.0.1
remote: 127.0.0.10
called_gt: "447700900002"
sctp: {rto_initial: 50ms, reconnect: 20ms}
