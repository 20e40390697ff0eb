device: memif:plain
local: 127.0.0.1
remote: 127.0.0.2
sctp: {rto_initial: 50ms, reconnect: 20ms}
