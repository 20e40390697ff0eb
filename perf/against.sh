#!/bin/bash
# This build beside another: the top rate of sri-sm, and the memory of an open dialogue (docs/performance.md).
# shellcheck disable=SC2154  # perf/common.sh sets them.

turn=50000 # Microseconds for which one build runs while the other is stopped.
trial_seconds=4

# find_other PROGRAM|COMMIT: leaves the other build's program in $other. A commit is built once, and kept.
find_other() {
    local root commit folder
    if [[ -f $1 && -x $1 ]]; then
        other=$(realpath "$1")
        return
    fi
    root=$(dirname "$0")/..
    commit=$(git -C "$root" rev-parse --quiet --verify "$1^{commit}") || die "$1 is neither a program nor a commit"
    folder=$build/against/$commit
    other=$folder/build/tcaptain
    [[ ! -x $other ]] || return 0
    mkdir -p "$folder"
    git -C "$root" archive "$commit" | tar -x -C "$folder"
    "$folder/dev" build
}

# Times are in microseconds. Neither of these starts a process, which would take time from a turn.
read_clock() { now=${EPOCHREALTIME/[.,]/}; }
pause() {
    local fraction
    printf -v fraction %06d "$1"
    read -r -t "0.$fraction" <>"$work/silence" || true
}

# start_pairs FIRST: starts each build's serve and load, and leaves in $from the time at which the loads begin.
start_pairs() {
    local side devices=() patient=(--set sctp.rto_min=500ms --timeout 1m)
    for side in "$1" $((1 - $1)); do
        program=${programs[side]} start_server sri-sm "${patient[@]}"
        servers[side]=$!
        devices[side]=$device
    done
    read_clock
    from=$((now + lead_time))
    for side in "$1" $((1 - $1)); do
        "${programs[side]}" load sri-sm --device "${devices[side]}" --local 127.0.0.1 --remote 127.0.0.2 --cpus 1 \
            "${patient[@]}" --rate max --start-at "${from::-6}.${from: -6}" --duration "${trial_seconds}s" \
            --json "$work/trial-$side.json" >"$work/load-$side.log" 2>&1 &
        loads[side]=$!
        background+=($!)
    done
}

# read_cpu_time SIDE: adds up, in $cpu_time, the microseconds for which the threads of that pair have run.
read_cpu_time() {
    local file nanoseconds
    cpu_time=0
    for file in /proc/{"${servers[$1]}","${loads[$1]}"}/task/*/schedstat; do
        { read -r nanoseconds _ <"$file"; } 2>/dev/null || return 1
        cpu_time=$((cpu_time + nanoseconds / 1000))
    done
}

# take_turns FROM TO SIDE: one pair runs at a time, SIDE first. For each side, $granted gets the time between FROM and
# TO that was its own, and $used the CPU time that it had.
take_turns() {
    local from=$1 to=$2 side began cpu_time at_start
    granted=(0 0)
    kill -STOP "${servers[@]}" "${loads[@]}"
    for side in 0 1; do
        read_cpu_time "$side" || die "no figure: a process of ${programs[side]} has ended"
        at_start[side]=$cpu_time
    done
    for ((side = $3; now < to; side = 1 - side)); do
        began=$((now > from ? now : from))
        kill -CONT "${servers[side]}" "${loads[side]}"
        pause $((to - now < turn ? to - now : turn))
        kill -STOP "${loads[side]}" "${servers[side]}" 2>/dev/null || true
        # After its last turn, a load or its shard may have ended.
        if read_cpu_time "$side" && ((cpu_time > at_start[side] + ${used[side]:-0})); then
            used[side]=$((cpu_time - at_start[side]))
        fi
        read_clock
        ((now < to)) || now=$to
        ((now < began)) || granted[side]=$((granted[side] + now - began))
    done
    kill -CONT "${servers[@]}" "${loads[@]}" 2>/dev/null || true
}

# trial FIRST: adds the two rates to $work/trials. Each trial has new processes, as their layout in memory matters.
trial() {
    local now from side servers=() loads=() granted used
    start_pairs "$1"
    while read_clock && ((now < from - 100000)); do pause 10000; done
    # A trial whose links are not up by now is started again, with longer to get ready.
    if ((now > from)) || (($(cat "$work"/load-[01].log | grep -c 'Waiting until') < 2)); then
        stop_background
        lead_time=$((lead_time * 4 / 3))
        ((lead_time < 30000000)) || { cat "$work"/load-[01].log >&2; die "no figure: the links do not come up"; }
        trial "$1"
        return
    fi
    take_turns "$from" $((from + trial_seconds * 1000000)) "$1"
    for side in 0 1; do
        wait "${loads[side]}" || { cat "$work/load-$side.log" >&2; die "no figure: ${programs[side]} did not pass"; }
    done
    stop_background
    jq -cs --argjson granted "[${granted[0]}, ${granted[1]}]" --argjson used "[${used[0]}, ${used[1]}]" '
        map(.dialogues.completed * 1e6) as $done
        | {clock: [$done[0] / $granted[0], $done[1] / $granted[1]], cpu: [$done[0] / $used[0], $done[1] / $used[1]]}' \
        "$work"/trial-[01].json >>"$work/trials"
}

# The error is that of the mean of the ratios' logarithms, times Student's t for 95% (by a close approximation).
print_rates() {
    local format='  %-22s %10s %10s %8s %17s %17s\n'
    printf '\nDialogues of sri-sm at --rate max over memif, in %d trials\n' "$trials"
    # shellcheck disable=SC2059  # The same format for the heading and the rows.
    printf "$format" '' 'this build' 'the other' ratio '95% interval' 'single trials'
    jq -rs "$statistics"'
        def percent: "\(. * 1000 | round / 10)%";
        def row($title):
            length as $count | map(.[0] / .[1]) as $ratios | ($ratios | map(log)) as $logs
            | ($logs | add / $count) as $mean
            | ($logs | map(pow(. - $mean; 2)) | add / ($count - 1) / $count | sqrt) as $error
            | ($error * (1.96 + 2.4 / ($count - 1.9))) as $margin
            | [$title, (map(.[0]), map(.[1]) | median | round), ($mean | exp | percent),
               "\($mean - $margin | exp | percent) to \($mean + $margin | exp | percent)",
               "\($ratios | min | percent) to \($ratios | max | percent)"] | @tsv;
        (map(.clock) | row("a second")), (map(.cpu) | row("a CPU second"))' "$work/trials" |
        awk -F '\t' -v format="$format" '{ printf format, $1, $2, $3, $4, $5, $6 }'
}

# print_memory TITLE PROGRAM: what one more open dialogue adds to the resident size of each end, in octets. A queue
# that filled in passing adds to a peak, so the least of three runs counts.
print_memory() {
    # shellcheck disable=SC2034  # hold_open runs $program.
    local program=$2 few=10000 many=1000000 open
    for open in "$few" "$many" "$many" "$many"; do
        hold_open "$open"
        echo "[$generator_peak, $server_peak]"
    done >"$work/peaks"
    jq -rs --arg title "$1" --argjson more $((many - few)) '
        [$title] + (transpose | map(((.[1:] | min) - .[0]) * 1024 / $more | round)) | @tsv' "$work/peaks" |
        awk -F '\t' '{ printf "  %-12s %10d %10d\n", $1, $2, $3 }'
}

against() {
    local other programs path number trials=${TRIALS:-16} lead_time=1000000
    need tcaptain
    ((trials >= 4)) || die "TRIALS must be 4 or more"
    find_other "$1"
    programs=("$build/tcaptain" "$other")
    path=$("${programs[0]}" --version | grep '^vector path')
    [[ $("$other" --version | grep '^vector path') == "$path" ]] || die "the two builds choose different vector paths"
    printf 'This build: %s\nThe other:  %s\nBoth have the %s\n' "${programs[@]}" "$path"

    printf '\nOctets for each open camel-call dialogue\n%14s %10s %10s\n' '' soak serve
    print_memory 'this build' "${programs[0]}"
    print_memory 'the other' "${programs[1]}"

    mkfifo "$work/silence"
    for ((number = 1; number <= trials; number++)); do trial $((number % 2)); done
    print_rates
}
