device: memif:a
local: 127.0.0.2
