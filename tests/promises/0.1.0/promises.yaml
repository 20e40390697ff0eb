# Commit ffcaa2d. ../README.md describes the keys.
# Runs have little memory, so that they start quickly, and long timeouts, so that a busy machine changes nothing.

commands:
  run: --help
  prints: '^  ([a-z]+|--version) '
options:
  run: [load --help, serve --help, capacity --help, soak --help, conform --help, gateway --help, decode --help,
        import --help, report --help]
  prints: '^  (?:-\w,)?(--[a-z-]+)'
built-in-names:
  run: [list, list q787, list q787-1993, list q755, list ydt1152, list ydt1307]
  prints: '^ *([a-z0-9][\w./-]*) '
other-commands:
  run: [--version, completion, man, show sri-sm, show q787/2.1.6, show map, show profile, show parts/win]

files-open:
  run: check sites/* gateways/* profiles/* dictionaries/* cases/*.yaml cases/*/*

# Scenarios and dictionaries

itu-scenarios:
  run: &itu >-
    load scenarios/camel-* scenarios/inap-* scenarios/m?-forward-sm.yaml scenarios/send-* scenarios/sri*
    scenarios/update-* scenarios/ussd.yaml --count 20 --max-open 1k --timeout 1m
  keeps: [messages]
  values: &outcomes '^(failures|dialogues|scenarios.*(name|dialogues))'
itu-scenarios-with-own-dictionaries:
  run: *itu
  edit: {"dictionary: map": "dictionary: ../dictionaries/map.yaml",
         "dictionary: camel": "dictionary: ../dictionaries/camel.yaml",
         "dictionary: inap": "dictionary: ../dictionaries/inap.yaml"}
  keeps: [messages]
  values: *outcomes
  same_as: itu-scenarios
ansi-scenarios:
  run: &ansi >-
    load scenarios/an* scenarios/location-* scenarios/origination.yaml scenarios/r* --variant ansi --count 12
    --max-open 1k --timeout 1m
  keeps: [messages]
  values: *outcomes
ansi-scenarios-with-own-dictionaries:
  run: *ansi
  edit: {"dictionary: ansi41": "dictionary: ../dictionaries/ansi41.yaml"}
  keeps: [messages]
  values: *outcomes
  same_as: ansi-scenarios
itu-language:
  run: >-
    load language/itu-[c-u]* language/itu-values.yaml:5 --feed language/feed.csv --feed-order sequential --count 12
    --max-open 1k --timeout 1m
  keeps: [messages]
  values: *outcomes
ansi-language:
  run: load language/ansi-* --profile profiles/changed.yaml --count 5 --max-open 1k --timeout 1m
  keeps: [messages]
  values: *outcomes
what-is-accepted:
  beside: serve matching/node.yaml --site sites/plain-server.yaml --max-open 1k --duration 3m
  run: >-
    load matching/accepts-* matching/wants-* --site sites/plain-client.yaml --count 8 --max-open 1k --timeout 1m
    --connect-timeout 1m
  keeps: [keys]
  values: *outcomes
  saves: results/failures.json

# Cases and profiles

itu-cases:
  run: conform cases/q7*/* --profile profiles/every-key.yaml
  keeps: [cases]
itu-cases-with-a-profile:
  run: >-
    conform cases/own/* cases/q787/1.2.2.3.3.yaml cases/q787/1.1.2.5.1.yaml cases/q787/2.1.9.1.1.yaml
    cases/q787/2.2.3.1.yaml --profile profiles/changed.yaml
  keeps: [cases, keys]
  saves: results/conform.json
cases-without-a-responder:
  run: >-
    conform cases/stimulus.yaml cases/q787/1.2.2.1.1.yaml cases/q787/1.2.2.2.2.yaml --stimulus true
    --stimulus-timeout 1m --profile profiles/no-responder.yaml
  keeps: [cases]
ansi-cases:
  run: conform cases/ydt1152/* --profile profiles/changed.yaml
  edit: {'"000000"': '"00000000"'}  # An ANSI ID has four octets.
  keeps: [cases]
  ignores: '^1.2.1.1.2 message 01'  # Its ID is too damaged to be masked.
win-cases:
  run: conform cases/ydt1307/* --profile profiles/every-key.yaml
  edit: {"include: win": "include: ../../parts/win.yaml"}
  keeps: [cases]

# Sites and gateways

site:
  beside: serve scenarios/mo-forward-sm.yaml --site sites/server.yaml --max-open 1k --duration 3m
  run: >-
    load scenarios/mo-forward-sm.yaml --site sites/client.yaml --count 2 --max-open 1k --timeout 1m
    --connect-timeout 1m
  keeps: [messages, links]
  values: '^(dialogues|links.*(name|state)|counters.sccp_segments_sent)'
gateway:
  beside: serve scenarios/s* --site sites/back-end.yaml --max-open 1k --duration 3m
  run: gateway gateways/routes.yaml --duration 3m
  ready: ['backend_up\{backend="a"\} 1', 'backend_up\{backend="b"\} 1']
  meanwhile: >-
    load scenarios/sri-sm.yaml:4 scenarios/sri.yaml scenarios/send-auth-info.yaml:4 scenarios/camel-call.yaml
    scenarios/inap-translation.yaml scenarios/ussd.yaml --site sites/gateway-client.yaml --count 12 --max-open 1k
    --timeout 1m --connect-timeout 1m
  requests: [GET /metrics, GET /status]
  keeps: [messages, keys]
  values: '^(drops|messages_relayed|(routes|backends).*(begun|refused|ended))'
  ignores: 'key (counters|drops)\.'  # Only those above 0 are written.

# Each command's options at work, and the keys of its result

load:
  run: >-
    load sri-sm:2 camel-call --rate 1k..2k:20ms,3k:10ms --duration 30ms --arrivals poisson --warm-up 5ms --seed 1
    --require 'p99.9<1m' --require 'mean<=1m' --require 'max<1m' --require 'failed<100%' --require 'timed_out=0'
    --require 'unsent<1k' --require 'completed>0' --require 'rate>=0' --part 1/2 --max-open 1k --timeout 1m
    --emulate delay=1ms..2ms,capacity=20k,max-dialogues=1000,exhausted=abort,leak=0%,drop=0%,duplicate-ids=0%,stall=1ms@1ms,cleanup=1m
    --opc 3 --dpc 4 --called-gt 447700900002 --calling-gt 447700900001 --routing-context 5 --tid-range 1-50000
    --tid-length 3 --set sctp.bundling=false --html out.html --junit out.xml --hdr-log out.hlog --quiet
  keeps: [keys]
  saves: results/part1.json
load-unpaced:
  run: load sri-sm:2 camel-call --rate max --window 16 --count 600 --part 2/2 --max-open 1k --timeout 1m
  values: '^(dialogues|part|passed)'
  saves: results/part2.json
serve:
  run: serve sri-sm --site sites/plain-server.yaml --max-open 1k --duration 3m
  meanwhile: load sri-sm --site sites/plain-client.yaml --count 5 --max-open 1k --timeout 1m --connect-timeout 1m
  requests: [POST /pause, POST /stop]
  keeps: [keys]
  saves: results/serve.json
capacity:
  run: >-
    capacity sri-sm --rate 1k --max-rate 2k --trial 20ms --confirm 20ms --precision 50% --recovery-timeout 1m
    --max-open 1k --timeout 1m
  keeps: [keys]
  ignores: '^status|failures\.'  # A stall of the machine can fail so short a trial.
  saves: results/capacity.json
soak:
  run: >-
    soak camel-call --cycles 2 --release abort --hold 1ms --keep-alive 1m --recovery-timeout 1m --rate 5k
    --emulate max-dialogues=100,leak=10% --max-open 1k --timeout 1m --seed 1
  keeps: [keys]
  values: '^(mode|passed|recovered|cycles.0..(ceiling|limit))'
  saves: results/soak.json
steady-soak:
  run: soak camel-call --steady --count 50 --max-open 1k --timeout 1m
  keeps: [keys]
  saves: results/steady-soak.json
http:
  run: load sri-sm --rate 100 --duration 3m --max-open 1k --timeout 1m --emulate max-dialogues=1,leak=100%
  ready: 'failures_total\{'
  requests: [GET /metrics, POST /rate 200, POST /rate plan, POST /pause, POST /resume, GET /status, POST /stop]
  ignores: 'failures\.'
decode:
  run: [decode captures/itu.pcap --values, decode captures/ansi.pcap --values --variant ansi --retransmissions]
  keeps: [keys]
  ignores: 'value\.'  # The fields of the built-in dictionaries
decode-with-own-dictionary:
  run: decode captures/itu.pcap --values --dictionary language/every-type.yaml
  values: '^components'
import:
  run: import captures/itu.pcap --frame 13 --dictionary language/every-type.yaml -o out.yaml

# Saved results

saved-results:
  run: [report results/failures.json, report results/part1.json, report results/serve.json, report results/soak.json,
        report results/capacity.json, report results/steady-soak.json, report results/conform.json]
  prints: &figures '(PASSED|FAILED|\d[\d,.]*(?: [nµm]?s\b|%)?)'
  values: '^(?!counters|timeline|command_line|version|.*(messages|steps|decoded|histogram))'
  ignores: ' = (0|null|false)$'
merged-results:
  run: report results/part1.json results/part2.json --require 'p50<1m' --html out.html --junit out.xml
  prints: *figures
  keeps: [keys]
  values: '^(passed|dialogues|latency_us|queue_us|requirements|scenarios.*(dialogues|p99)|counters.tcap_sent)'
  saves: results/merged.json
saved-merged-result:
  run: report results/merged.json
  prints: *figures
