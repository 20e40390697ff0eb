#!/bin/bash
# Speed beside baselines (docs/performance.md). Each round measures everything once, so that a change in the machine's
# speed falls on both sides of a ratio alike.
# shellcheck disable=SC2154  # perf/common.sh sets them.

record() { jq -nc --argjson round "$round" --arg name "$1" --argjson value "$2" '$ARGS.named' >>"$work/figures"; }

# measure_load NAME SCENARIO OPTIONS...
measure_load() {
    start_server "$2"
    play load "${@:2}" --rate max --duration "${seconds}s" "${link[@]}"
    stop_background
    record "$1" "$(figure .completed_per_second)"
    record "$1 messages" "$(figure '.completed_per_second * (.counters.tcap_sent + .counters.tcap_received) / .dialogues.completed')"
}

measure_unbundled() {
    echo 'sctp: {bundling: false}' >"$work/unbundled.yaml"
    start_server sri-sm --site "$work/unbundled.yaml"
    play load sri-sm --site "$work/unbundled.yaml" --rate max --duration "${seconds}s" "${link[@]}"
    stop_background
    record unbundled "$(figure .completed_per_second)"
    frame_size=$(figure '.counters | (.octets_sent + .octets_received) / (.frames_sent + .frames_received) | round')
}

# Both ends send back what they get, and the client starts it with as many frames as a memif ring holds.
measure_testpmd() {
    local socket=tcaptain-bench-$$-$RANDOM
    local common=(--no-huge --no-pci --no-shconf --no-telemetry -m 256) forward=(--total-num-mbufs 8192 --stats-period 1)
    start server.log 'Port statistics' timeout 1m stdbuf -oL dpdk-testpmd "${common[@]}" --lcores 0@0,1@0 \
        --vdev "net_memif0,role=server,socket=$socket,socket-abstract=yes" -- "${forward[@]}"
    timeout -s INT "$((seconds + 4))" dpdk-testpmd "${common[@]}" --lcores 0@1,1@1 \
        --vdev "net_memif0,role=client,socket=$socket,socket-abstract=yes" -- "${forward[@]}" -i --txpkts "$frame_size" \
        < <(sleep 1; printf 'start tx_first 16\n'; sleep 0.5; printf 'show port stats 0\n'; sleep "$seconds"; printf 'show port stats 0\nquit\n') \
        >"$work/client.log" 2>&1 || true
    stop_background
    record testpmd "$(awk '/Rx-pps/ { rate = $2 } END { if (rate > 0) print rate }' "$work/client.log")"
}

measure_held() {
    start_server sri-sm camel-call --max-open 11M --timeout 10m
    record held "$("$build/perf/held_benchmark" "{device: '$device', local: 127.0.0.1, remote: 127.0.0.2, cpus: 1}" 10M "${seconds}s")"
    stop_background
}

# The gateway has CPU 0. Its clients and its back end share CPU 1, which holds it back, so it is also timed by itself.
measure_gateway() {
    local name=memif:bench-$$-$RANDOM status before after
    cat >"$work/gateway.yaml" <<CONFIG
cpus: 0
max_open: 2M
front: {links: [{device: "$name-load", local: 127.0.0.10}, {device: "$name-hold", local: 127.0.0.11}]}
backends: {hlr: {device: "$name-back", local: 127.0.0.10, remote: 127.0.0.2, sctp: {send_buffer: 33554432}}}
routes: [{to: hlr}]
CONFIG
    start serve.log Serving "$build/tcaptain" serve sri-sm camel-call --device "$name-back" --local 127.0.0.2 --cpus 1 \
        --max-open 2M --timeout 10m --duration 15m --quiet
    start gateway.log 'hlr is up' "$build/tcaptain" gateway "$work/gateway.yaml" --http 0 --duration 15m
    start soak.log '1,000,000 open' "$build/tcaptain" soak camel-call --device "$name-hold" --local 127.0.0.3 \
        --remote 127.0.0.11 --cpus 1 --max-open 1M --cycles 1 --rate 200k --hold 10m
    status=$(grep -o 'http://[0-9.:]*' "$work/gateway.log")/status
    before=$(curl -s --noproxy '*' "$status")
    play load sri-sm --device "$name-load" --local 127.0.0.1 --remote 127.0.0.10 --cpus 1 --rate max --duration "${seconds}s"
    sleep 0.2
    after=$(curl -s --noproxy '*' "$status")
    stop_background
    record 'gateway end to end' "$(figure '.completed_per_second * 2')"
    record gateway "$(jq -n --argjson a "$before" --argjson b "$after" '
        if $b.open < 1000000 then error("the held dialogues were lost") else . end
        | ($b.messages_relayed - $a.messages_relayed) / ($b.counters.busy_ns - $a.counters.busy_ns) * 1e9')"
}

measure_codec() {
    "$build/perf/codec_benchmark" --benchmark_filter=^decode --benchmark_min_time=0.3 --benchmark_format=json |
        jq -c --argjson round "$round" '.benchmarks
            | map({name, value: (1e9 / .cpu_time)}) | ., map(select(.name | test("shapes")) | .name |= sub("shapes-.*"; "vector"))
            | .[] | .round = $round' >>"$work/figures"
}

# timed NAME COMMAND...: how often it could run in a second.
timed() {
    local began=$EPOCHREALTIME
    "${@:2}" >"$work/decoded" 2>"$work/run.log" || { cat "$work/run.log" >&2; die "$1 failed"; }
    record "$1" "$(jq -n "1 / (${EPOCHREALTIME/,/.} - ${began/,/.})")"
}

measure_decode() {
    timed decode "$build/tcaptain" decode "$work/million.pcap" --json
    [[ $(wc -l <"$work/decoded") == 1000000 ]] || die "the capture does not hold a million messages"
    timed tshark tshark -r "$work/million.pcap" -T fields -e frame.number -e tcap.otid -e tcap.dtid \
        -e gsm_old.invokeID -e gsm_old.localValue
}

measure_floor() {
    start_server sri-sm
    play load sri-sm --rate "$(jq -s 'map(select(.name == "sri-sm"))[-1].value / 10 | floor' "$work/figures")" \
        --duration "${seconds}s" "${link[@]}"
    stop_background
    figure "{latency: .latency_us, pacing: .queue_us} | to_entries[] | .key as \$what | .value | to_entries[]
        | {round: $round, name: (\$what + \" \" + .key), value} | tojson" >>"$work/figures"
}

print_ratios() {
    local format='%-58s %9s %7s\n'
    printf '\nMedian of %d rounds; the spread is their range as a share of it\n' "$rounds"
    # shellcheck disable=SC2059  # The same format for the heading and the rows.
    printf "$format" '' measured spread
    jq -rs "$statistics"'
        (group_by(.round) | map(map({key: .name, value}) | from_entries)) as $rounds
        | def show($unit): if $unit == "%" then "\(. * 100 | round)%" else "\(. * 10 | round / 10)x" end;
        ["sri-sm over memif / usrsctp", "sri-sm", "usrsctp", "x"],
        ["  one message a packet / testpmd", "unbundled", "testpmd", "%"],
        ["  with 10 million others open / none", "held", "sri-sm", "%"],
        ["  with a million-row feed / none", "feed", "sri-sm", "%"],
        ["camel-call messages / those of sri-sm", "camel-call messages", "sri-sm messages", "%"],
        ["busy-hour messages / those of sri-sm", "busy-hour messages", "sri-sm messages", "%"],
        ["ANSI registration / sri-sm", "registration", "sri-sm", "%"],
        ["TCAP decode of a mix / asn1c", "decode-mix/vector", "decode-mix/asn1c", "x"],
        ["Vector decoder / scalar, on that mix", "decode-mix/vector", "decode-mix/scalar", "x"],
        ["  on layouts that never repeat", "decode-unrepeated/vector", "decode-unrepeated/scalar", "%"],
        ["Gateway messages in a busy second / usrsctp", "gateway", "usrsctp", "x"],
        ["  end to end, its peers sharing the other core", "gateway end to end", "usrsctp", "x"],
        ["decode --json / tshark", "decode", "tshark", "x"]
        | . as [$title, $ours, $theirs, $unit] | ($rounds | map(.[$ours] / .[$theirs])) as $ratios
        | [$title, ($ratios | median | show($unit)), "\($ratios | spread | round)%"] | @tsv' "$work/figures" |
        awk -F '\t' -v format="$format" '{ printf format, $1, $2, $3 }'
    printf '\nThe figures behind them: a second, or in microseconds at a tenth of the top rate\n'
    jq -rs "$statistics"'. as $all | $ARGS.positional[] as $name | [$all[] | select(.name == $name) | .value]
        | select(length > 0) | [$name, median, if median == 0 then 0 else spread end] | @tsv' "$work/figures" --args \
        usrsctp testpmd sri-sm 'sri-sm with AVX2' unbundled camel-call busy-hour registration gateway 'gateway end to end' \
        decode-mix/{asn1c,scalar,shapes-avx2,shapes-avx512} {latency,pacing}' '{p50,p99,p99_9} |
        LC_ALL=C awk -F '\t' '{ printf($2 < 1e5 ? "%-32s %14.2f %6.0f%%\n" : "%-32s %14.0f %6.0f%%\n", $1, $2, $3) }'
}

baselines() {
    local round line frame_size
    for line in tcaptain perf/{usrsctp_baseline,codec_benchmark,held_benchmark}; do need "$line"; done
    awk 'BEGIN { print "msisdn"; for (i = 0; i < 1e6; i++) print substr("447700900" sprintf("%06d", i), 1, 10 + int(rand() * 6)) }' \
        >"$work/numbers.csv"
    play load sri-sm --count 500k --rate 100k --pcap "$work/million.pcap"
    for ((round = 1; round <= rounds; round++)); do
        echo "round $round of $rounds" >&2
        line=$(taskset -c 1 "$build/perf/usrsctp_baseline" "$seconds")
        record usrsctp "${line%% *}"
        measure_load sri-sm sri-sm
        measure_load feed sri-sm --feed "$work/numbers.csv"
        measure_load camel-call camel-call
        measure_load busy-hour busy-hour
        measure_load registration registration
        measure_held
        measure_gateway
        measure_unbundled
        measure_testpmd
        if grep -qw avx512bw /proc/cpuinfo; then TCAPTAIN_SIMD=avx2 measure_load 'sri-sm with AVX2' sri-sm; fi
        measure_floor
        measure_codec
        measure_decode
    done
    print_ratios
}
