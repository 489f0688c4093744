#!/usr/bin/env bash
# Usage: import.sh FRAIG [netlist.v...]
# Times CIRImport beside Yosys's bare reading of the same file, each the best of three. Without files it makes netlists of
# three sizes in the style of write_verilog, with a tenth as many flip-flops as gates, each in a block of its own.
set -euo pipefail

fraig=$(realpath "${1:?name the fraig program}")
shift
folder=$(mktemp -d)
trap 'rm -rf "$folder"' EXIT

# netlist GATES
netlist() {
    awk -v gates="$1" 'BEGIN {
        srand(1); flops = gates / 10; split("& | ^", operators)
        print "module top(clk, rst_n, a, y);\n  input clk, rst_n, a;\n  output y;"
        for (i = 0; i < flops; ++i) printf "  reg q%d;\n", i
        for (i = 0; i < gates; ++i) printf "  wire n%d;\n", i
        for (i = 0; i < gates; ++i)
            printf "  assign n%d = %s %s ~q%d;\n", i, i % 10 ? "n" (i - 1) : "a", operators[1 + i % 3], int(rand() * flops)
        for (i = 0; i < flops; ++i)
            printf "  always @(posedge clk%s)\n    if (!rst_n) q%d <= 0;\n    else if (n%d) q%d <= n%d;\n",
                i % 2 ? ", negedge rst_n" : "", i, 10 * i + 4, i, 10 * i + 9
        print "  assign y = q0;\nendmodule"
    }'
}

# best COMMAND...   Prints seconds.
best() {
    local start
    for _ in 1 2 3; do
        start=$EPOCHREALTIME
        "$@" >/dev/null
        echo "$start $EPOCHREALTIME"
    done | awk '{ if (NR == 1 || $2 - $1 < least) least = $2 - $1 } END { print least }'
}

files=("$@")
if ((${#files[@]} == 0)); then
    for gates in 6250 25000 100000; do
        netlist "$gates" >"$folder/$gates-gates.v"
        files+=("$folder/$gates-gates.v")
    done
fi

printf '%-20s %8s %8s %6s\n' netlist yosys fraig ratio
for file in "${files[@]}"; do
    ln -sf "$(realpath "$file")" "$folder/design.v"
    echo "cirimport $folder/design.v" >"$folder/import.do"
    theirs=$(best yosys -q -p "read_verilog $folder/design.v")
    ours=$(best "$fraig" -file "$folder/import.do" </dev/null)
    awk -v name="${file##*/}" -v theirs="$theirs" -v ours="$ours" \
        'BEGIN { printf "%-20s %8.2f %8.2f %6.1f\n", name, theirs, ours, ours / theirs }'
done
