# For "conform q787 --profile": a node with its own subsystem and timers (docs/conformance.md).
format: 1
ssn: 146
timers: {quiet: 1s, invoke: 10s}
