#!/bin/bash
# What ten times the input costs, for each kind of file that users bring, up to its limit (docs/limits.md).
# shellcheck disable=SC2154  # perf/common.sh sets them.

# repeat COUNT TEXT: with each # replaced by the number of the repeat.
repeat() { awk -v count="$1" -v text="$2" 'BEGIN { for (i = 1; i <= count; i++) { t = text; gsub("#", i, t); printf "%s", t } }'; }

scenario_head() { printf 'roles: {a: {ssn: 8}, b: {ssn: 6}}\nflow:\n- a -> b: {begin: }\n'; }
gateway_head() {
    printf 'front: {device: "memif:f", local: 192.0.2.1}\n'
    printf 'backends: {b: {device: "memif:b", local: 192.0.2.1, remote: 192.0.2.2}}\nroutes:\n'
}

# Each of these writes an input of the given size.
messages() { scenario_head; repeat $(($1 - 2)) '- b -> a: {continue: , components: [{invoke: #, id: 1}]}\n'; echo '- b -> a: {end: }'; }
operations() {
    printf 'name: big\noperations:\n'
    repeat "$1" '  op#: {code: #, argument: T#}\n'
    echo types:
    repeat "$1" '  T#: {sequence: {number: "[0] address"}}\n'
}
links() { printf 'device: kernel\nlinks:\n'; repeat "$1" '- {local: "192.0.2.1:#", remote: 192.0.2.2}\n'; }
routes() { gateway_head; repeat "$1" '- {called_gt: "44#", to: b}\n'; }
prefixes() { gateway_head; echo "- {to: b, called_gt: [$(repeat "$1" '44#,')]}"; }
rows() { echo msisdn; seq 447700900000 $((447700900000 + $1 - 1)); }
packets() { play load sri-sm --count $(($1 / 2)) --rate 100k --pcap "$work/made.pcap"; cat "$work/made.pcap"; }

# cost ARGUMENTS...: the least CPU seconds and peak kB of three runs.
cost() {
    for _ in 1 2 3; do
        /usr/bin/time -f '%U %S %M' -o "$work/cost" "$build/tcaptain" "$@" >/dev/null 2>"$work/run.log" ||
            { cat "$work/run.log" >&2; die "no figure: \"tcaptain $*\" did not pass"; }
        cat "$work/cost"
    done | LC_ALL=C awk '{ print $1 + $2, $3 }' | sort -n | head -1
}

# grow MAKER SIZE ARGUMENTS...: the input is the last argument.
grow() {
    local size costs=()
    for size in $(($2 / 10)) "$2"; do
        "$1" "$size" >"$work/input"
        costs+=("$(cost "${@:3}" "$work/input")")
    done
    echo "$3 $2 $1 ${costs[*]}" | LC_ALL=C awk '{ printf "%-7s %9d %-11s %7.2f %7.2f %8d %8d\n", $1, $2, $3, $4, $6, $5 / 1024, $7 / 1024 }'
}

scaling() {
    need tcaptain
    printf '\nA tenth of the input, and all of it\n%-29s %15s %17s\n' '' 'CPU seconds' 'peak MB'
    grow messages 1000 check
    grow operations 30000 decode --hex 620d4801016c08a10602010102012d --dictionary
    grow links 250 check
    grow routes 1000 check
    grow prefixes 100000 check
    grow rows 19000000 load sri-sm --count 1 --feed
    grow packets 2000000 decode --json -
}
