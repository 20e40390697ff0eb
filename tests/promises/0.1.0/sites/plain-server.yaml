device: memif:plain
local: 127.0.0.2
