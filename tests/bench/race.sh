# shellcheck shell=bash
# Timing a command of this installation against the same of the baseline, and comparing results.
source "$ROOT/tests/bench/common.sh"

SIDES=(ours ${BASELINE:+baseline})

# run_side SIDE NAME COMMAND...: our side also gets OUR_OPTION, if that is set.
run_side() (
    [[ $1 == ours ]] || PATH=$BASELINE/bin:$PATH
    [[ $1 != ours || ! ${OUR_OPTION-} ]] || set -- "$@" "$OUR_OPTION"
    rm -rf "${1:?}/$2"
    mkdir -p "$1/$2"
    cd "$1/$2" || exit
    timed "../$2" "${@:3}" >output
    cat "../$2.time" >>"../$2.rounds"
)

# race SECONDS NAME COMMAND...: runs the command for each side in turns, in the new directory
# SIDE/NAME and into the file `output` there, until the seconds or ROUNDS are used up. The round
# with the median CPU time is left as the measurement SIDE/NAME.
race() {
    local round side
    for ((round = 1; round <= ROUNDS; round++)); do
        for side in "${SIDES[@]}"; do
            run_side "$side" "${@:2}"
        done
        awk -v enough="$1" '{ spent += $2 } END { exit spent >= enough }' ./*/"$2.rounds" || break
    done
    for side in "${SIDES[@]}"; do
        sort -n "$side/$2.rounds" | awk '{ rounds[NR] = $0 } END { print rounds[int((NR + 1) / 2)] }' \
            >"$side/$2.time"
    done
}

# race_heading TITLE [MORE]
race_heading() {
    heading "$1" "${BASELINE:+$(printf ' %9s %6s' baseline ratio)}${2-}"
}

# race_row LABEL NAME [MORE]: the baseline's column and the ratio are of CPU time.
race_row() {
    local theirs=
    [[ -z $BASELINE ]] || theirs=$(calculate ' %9.3f %6.3f' \
        "$(cpu_of "baseline/$2"), $(cpu_of "ours/$2") / $(cpu_of "baseline/$2")")
    row "$1" "ours/$2" "$theirs${3-}"
}

# hold_to_limit D LABEL NAME: notes a ratio past LIMIT, which fails the benchmark at its end.
# Only the last whole step, the one before and the samples are held to it.
hold_to_limit() {
    [[ $LIMIT ]] && (($1 >= WHOLE - 1)) || return 0
    awk -v ours="$(cpu_of "ours/$3")" -v theirs="$(cpu_of "baseline/$3")" -v limit="$LIMIT" \
        'BEGIN { exit ours > limit * theirs }' || echo "$2" >>"$STORE/too-slow"
}

# agree RESULT WHO FILE...: the files must be what all others in this run had for that result.
agree() {
    local sum first
    sum=$(cat "${@:3}" | cksum)
    [[ -f $STORE/$1.result ]] || echo "$sum $2" >"$STORE/$1.result"
    first=$(<"$STORE/$1.result")
    [[ $first == "$sum "* ]] || die "$1: $2 differs from ${first#* * }"
}

# result_of D BASES: the name under which to agree on the list that these bases own.
result_of() {
    if [[ ${2##*/} == L* ]]; then echo "L$1"; else echo "the list from ${2##*/}"; fi
}

# statistic LOG KEY: a figure from a stage's --stats line, if it has one.
statistic() {
    sed -n "s/^tl-.* $2=\([0-9]*\).*/\1/p" "$1"
}
