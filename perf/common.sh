#!/bin/bash
# What the benchmarks share. $build is the build folder.
# shellcheck disable=SC2034  # The variables are for the scripts that source this.
: "${build:?}"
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
        if kill "${background[i]}" 2>/dev/null; then wait "${background[i]}" || true; fi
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
    for ((tries = 0; tries < 400; tries++)); do
        if grep -q "$ready" "$log"; then return; fi
        kill -0 $! 2>/dev/null || break
        sleep 0.1
    done
    tail "$log" >&2
    die "$* did not start"
}

# start_server ARGUMENTS...: serves on CPU 0, and leaves the options that reach it from CPU 1 in $link.
start_server() {
    device=memif:bench-$$-$RANDOM
    start serve.log Serving "$build/tcaptain" serve "$@" --device "$device" --local 127.0.0.2 --cpus 0 --duration 15m --quiet
    link=(--device "$device" --local 127.0.0.1 --remote 127.0.0.2 --cpus 1)
}

# play ARGUMENTS...: a run that must pass, with its result left in $work/result.json.
play() {
    "$build/tcaptain" "$@" --json "$work/result.json" >"$work/run.log" 2>&1 ||
        { cat "$work/run.log" >&2; die "no figure: \"tcaptain $*\" did not pass"; }
}

figure() { jq -r "$1" "$work/result.json"; }
