#!/usr/bin/env bash
# Usage: versus-abc.sh FRAIG FOLDER [RUNS]
# Times the whole flow on each circuit in the folder beside the faster of ABC's `&fraig -x` and `&fraig -y`, and has ABC
# check each result. Times are wall clock for the whole process, the best of RUNS. It prints a Markdown table.
set -euo pipefail
export LC_ALL=C

fraig=$(realpath "$1")
folder=$(realpath "$2")
runs=${3:-3}
abc=${ABC:-berkeley-abc}
patience=${PATIENCE:-120}
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

# Prints the best time in seconds and the peak memory in MB, or "- -" if the command fails or takes too long.
measure() {
    local run start
    rm -f out.aig
    if ! /usr/bin/time -f %M -o peak timeout "$patience" "$@" >log 2>&1 </dev/null || [[ ! -f out.aig ]]; then
        echo - -
        return
    fi
    # The timed runs go without those two wrappers, which take milliseconds themselves.
    for ((run = 0; run < runs; ++run)); do
        rm out.aig
        start=$EPOCHREALTIME
        "$@" >log 2>&1 </dev/null
        echo "$start $EPOCHREALTIME"
    done | awk -v peak="$(<peak)" '{ if (NR == 1 || $2 - $1 < best) best = $2 - $1 }
                                   END { printf "%.3f %.0f\n", best, peak / 1024 }'
}

ands() {
    if [[ -f $1 ]]; then head -n 1 "$1" | cut -d ' ' -f 6; else echo -; fi
}

# The two are equivalent if ABC reduces every output of their miter to the literal 0.
check() {
    local latches outputs
    rm -f miter.aig
    timeout "$patience" "$abc" -q "&r in.aig; &miter ours.aig; &fraig -y; &w miter.aig" >log 2>&1 || true
    [[ -f miter.aig ]] && read -r _ _ _ latches outputs _ <miter.aig
    if [[ ${latches:-unknown} != 0 ]]; then
        echo unchecked
    elif [[ $(head -n $((1 + outputs)) miter.aig | grep -cx 0) == "$outputs" ]]; then
        echo yes
    else
        echo NO
    fi
}

printf '%s\n' 'cirread in.aig' ciropt cirstrash 'cirsim -random' cirfraig ciropt cirstrash cirsweep \
    'cirwrite -output out.aig' >flow.do
shopt -s nullglob
for circuit in "$folder"/*.aig "$folder"/*.aag; do
    # ABC reads only the binary format.
    ln -sf "$circuit" given
    rm -f in.aig ours.aig
    if [[ $(head -c 3 given) == aig ]]; then
        cp given in.aig
    elif ! printf 'cirread given\ncirwrite -output in.aig\n' | "$fraig" >log 2>&1; then
        echo "Skipping $circuit, which cannot be read." >&2
        continue
    fi
    row="$(ands in.aig) $(measure "$fraig" -f flow.do) $(ands out.aig)"
    verdict=unchecked
    if [[ -f out.aig ]]; then
        mv out.aig ours.aig
        verdict=$(check)
    fi
    for mode in x y; do
        row+=" $(measure "$abc" -q "&r in.aig; &fraig -$mode; &w out.aig") $(ands out.aig)"
    done
    echo "$row $verdict $(basename "${circuit%.*}")"
done | awk '
    BEGIN {
        print "| Circuit | ANDs | Ours, s | ABC, s | Ratio | ANDs left | ABC | Ours, MB | ABC, MB | Proved by ABC |"
        print "|---|--:|--:|--:|--:|--:|--:|--:|--:|---|"
    }
    {
        peer = ($5 == "-" || ($8 != "-" && $8 < $5)) ? 8 : 5
        ratio = "-"
        if ($2 != "-" && $peer != "-") { ratio = sprintf("%.1f", $peer / $2); logs += log($peer / $2); ++count }
        name = $12
        for (field = 13; field <= NF; ++field) name = name " " $field
        printf "| %s | %s | %s | %s | %s | %s | %s | %s | %s | %s |\n", name, $1, $2, $peer, ratio, $4, $(peer + 2), $3,
            $(peer + 1), $11
        fflush()
        wrong += $11 == "NO"
    }
    END {
        if (count) printf "\nGeometric mean of %d ratios: %.2f\n", count, exp(logs / count)
        exit NR == 0 || wrong > 0
    }'
