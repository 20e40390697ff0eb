responder: false
blue_book: true
argument: "0401aa"
timers: {answer: 1m, quiet: 10ms, invoke: 5m}
nodes: {SCP: {ssn: 200, gt: "447700900009", pc: 9}}
