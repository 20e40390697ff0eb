# Another value than the default for each key that the wire can show. The timers suit a busy machine.
format: 1
responder: true
skip: [skipped]
timers: {answer: 1m, quiet: 10ms, invoke: 5m, test: 10m, service: 1m, call: 5m, disconnect: 10ms}
ssn: 146
second_ssn: 149
second_gt: "447700900009"
unassigned_id: "000000"
echoes: 2
operations: {localConsumerOperation: 20}
errors: {localConsumerError: 21}
contexts: {testing: 2.999.5.1}
ansi: {causes: ydt1152, user_abort_tag: d8, empty_parameters: sequence, enforce_permission: true}
