#!/bin/bash
# What the benchmarks share. $build is the build folder.
# shellcheck disable=SC2034  # The variables are for the scripts that source this.
: "${build:?}"
program=$build/tcaptain
rounds=${ROUNDS:-5}
seconds=2

die() { echo "perf: $*" >&2; exit 1; }

work=$(mktemp -d)
background=()
namespaces=()

# Stops what was started, latest first.
stop_background() {
    local i
    for ((i = ${#background[@]} - 1; i >= 0; i--)); do
        kill "${background[i]}" 2>/dev/null || continue
        kill -CONT "${background[i]}" 2>/dev/null || true
        wait "${background[i]}" || true
    done
    background=()
}

clean_up() {
    local namespace
    stop_background
    for namespace in "${namespaces[@]}"; do ip netns delete "$namespace"; done
    rm -rf "$work"
}
trap clean_up EXIT

# The spread is the range of the rounds as a share of their median.
statistics='
    def median: sort | .[length / 2 | floor];
    def spread: (max - min) / median * 100;'

need() { [[ -x $build/$1 ]] || die "$build/$1 is not built"; }

# start LOG READY COMMAND...: runs it in the background, and returns once it has printed READY.
start() {
    local log=$work/$1 ready=$2 tries
    shift 2
    : >"$log"
    "$@" >>"$log" 2>&1 &
    background+=($!)
    for ((tries = 0; tries < 2000; tries++)); do
        if grep -q "$ready" "$log"; then return; fi
        kill -0 $! 2>/dev/null || break
        sleep 0.02
    done
    tail "$log" >&2
    die "$* did not start"
}

# start_server ARGUMENTS...: serves on CPU 0, and leaves the options that reach it from CPU 1 in $link.
start_server() {
    device=memif:bench-$$-$RANDOM
    start serve.log Serving "$program" serve "$@" --device "$device" --local 127.0.0.2 --cpus 0 --duration 15m --quiet
    link=(--device "$device" --local 127.0.0.1 --remote 127.0.0.2 --cpus 1)
}

# play ARGUMENTS...: a run that must pass, with its result left in $work/result.json.
play() {
    "$program" "$@" --json "$work/result.json" >"$work/run.log" 2>&1 ||
        { cat "$work/run.log" >&2; die "no figure: \"tcaptain $*\" did not pass"; }
}

figure() { jq -r "$1" "$work/result.json"; }

# watch_memory ARGUMENTS...: like play, and leaves the resident size in kB, five times a second, in $work/resident.
watch_memory() {
    "$program" "$@" --json "$work/result.json" >"$work/run.log" 2>&1 &
    local generator=$!
    while awk '/^VmRSS/ { print $2; found = 1 } END { exit !found }' "/proc/$generator/status" 2>/dev/null; do
        sleep 0.2
    done >"$work/resident"
    wait "$generator" || { cat "$work/run.log" >&2; die "no figure: \"tcaptain $*\" did not pass"; }
}

# hold_open COUNT: holds that many dialogues, and leaves each end's peak size in kB in $generator_peak and $server_peak.
hold_open() {
    start_server camel-call --max-open $(($1 + $1 / 1000 + 1000)) --timeout 10m
    watch_memory soak camel-call --max-open "$1" --cycles 1 --rate 500k --hold 1s --timeout 1m "${link[@]}"
    generator_peak=$(sort -n "$work/resident" | tail -1)
    server_peak=$(awk '/^VmHWM/ { print $2 }' "/proc/${background[-1]}/status")
    stop_background
    [[ $(figure '.cycles[0].ceiling') == "$1" ]] || die "$1 dialogues were not open at once"
}
