# shellcheck shell=bash disable=SC2034,SC2154 # The modules share their variables.
# Getting the parts of a step done: see which are missing, cut their jobs, run them, and look again.
#
# Base i belongs to part i mod N. Neighbours in a sorted list cost about the same, so such stripes
# take about equal time, and each is a fair sample of the whole.

readonly FRUITLESS_ROUNDS_LIMIT=3

engine=

# want_parts FIRST STRIDE: names the parts to be done, in the file that complete_parts reads.
want_parts() {
    local part
    for ((part = $1; part < step[parts]; part += $2)); do
        echo "$part"
    done >"$scratch/wanted"
}

# measure_part PART: sets part_size to its number of bases.
measure_part() {
    part_size=$(((bases_count + step[parts] - 1 - $1) / step[parts]))
}

# count_part PART POLYTOPES BYTES: adds a finished part to the totals.
count_part() {
    measure_part "$1"
    bases_done=$((bases_done + part_size))
    polytopes_done=$((polytopes_done + $2))
    bytes_done=$((bytes_done + $3))
}

# Each cksum writes less than a pipe takes at once, so their lines do not mix.
judge_parts() {
    local part
    if has_parts; then
        find "$step_path/parts" -type f -print0 | xargs -0 -r -n 32 -P "$cores" cksum |
            awk -v step="$step_path" -v wanted="$scratch/wanted" -f "$share/enumerate/survey.awk"
    else
        while read -r part; do
            echo "missing $part"
        done <"$scratch/wanted"
    fi
}

# Checks every wanted part against its checksums and the manifest. Sets "missing" and the totals.
survey_parts() {
    local state part detail
    missing=() bases_done=0 polytopes_done=0 bytes_done=0 bases_wanted=0
    judge_parts >"$scratch/survey"
    while read -r state part detail; do
        measure_part "$part"
        bases_wanted=$((bases_wanted + part_size))
        case $state in
        sound) count_part "$part" "${detail% *}" "${detail#* }" ;;
        foreign) die "$directory/$step_path/parts/$part: $detail; remove it to have it done again" ;;
        damaged)
            clear_progress
            warn "$directory/$step_path/parts/$part: damaged ($detail); doing it again"
            rm -rf "$step_path/parts/$part"
            ;;&
        *) missing+=("$part") ;;
        esac
    done <"$scratch/survey"
}

# One pass over the bases writes a job for each missing part. Headers and bases both come in the
# order of the parts, round after round, so dealing out the lines puts each in its job.
cut_jobs() {
    local part
    mkdir "$scratch/jobs"
    for part in "${missing[@]}"; do
        job_header "$part"
    done >"$scratch/headers"
    awk -F '\t' -v parts="${step[parts]}" '
        NR == FNR { is_missing[$2]; print; next }
        (FNR - 1) % parts in is_missing' "$scratch/headers" "$bases_file" |
        split -n "r/${#missing[@]}" -d -a 7 - "$scratch/jobs/"
}

# accept_part PATH: puts a part that a worker has finished in its place.
accept_part() {
    local -A receipt
    local bytes
    read_fields receipt "$1/receipt"
    read -r _ bytes _ <"$1/sums"
    [[ ${receipt[part]-}:${receipt[polytopes]-}:$bytes =~ ^[0-9]+:[0-9]+:[0-9]+$ ]] ||
        die "a worker returned a part without a receipt"
    check_space "${receipt[polytopes]}" "$bytes"
    mv -T "$1" "$step_path/parts/${receipt[part]}"
    count_part "${receipt[part]}" "${receipt[polytopes]}" "$bytes"
    show_progress
}

# run_engine START ACCEPT: START becomes GNU parallel, and ACCEPT gets each line that it prints.
# Leaves its exit status in engine_status.
run_engine() {
    local reports line
    exec {reports}< <("$1")
    engine=$!
    while IFS= read -r -u "$reports" line; do
        "$2" "$line"
    done
    exec {reports}<&-
    engine_status=0
    wait "$engine" || engine_status=$?
    engine=
}

stop_jobs() {
    if [[ $engine ]]; then
        kill "$engine" 2>/dev/null || true
        wait "$engine" 2>/dev/null || true
    fi
}

start_local_jobs() {
    printf '%s\n' "$scratch"/jobs/* >"$scratch/queue"
    TMPDIR=$PWD/$scratch exec_parallel --jobs "$cores" --ungroup \
        --halt now,fail=1 --arg-file "$scratch/queue" 'tl-enumerate --worker {}.part < {}'
}

# A small dimension is done on the spot: starting GNU parallel would cost more than the work.
run_single_part() {
    { job_header 0 && exec cat "$bases_file"; } | compute_part "$scratch/part"
    accept_part "$scratch/part"
    missing=()
}

run_round() {
    if ((step[parts] == 1 && (${#logins[@]} == 0 || step[dimension] < last_dimension))); then
        run_single_part
        return
    fi
    cut_jobs
    if ((${#logins[@]})); then
        run_remote_jobs
    else
        run_engine start_local_jobs accept_part
        ((engine_status == 0)) || exit 2
    fi
    rm -rf "$scratch/jobs"
    survey_parts
}

# Sees to it that the wanted parts are there and sound.
complete_parts() {
    local before fruitless=0
    working=yes
    [[ -d $step_path/parts ]] || mkdir "$step_path/parts"
    survey_parts
    start_progress
    while before=${#missing[@]} && ((before > 0)); do
        run_round
        ((${#missing[@]} < before || ++fruitless < FRUITLESS_ROUNDS_LIMIT)) ||
            die "no part was finished in $FRUITLESS_ROUNDS_LIMIT attempts"
    done
    clear_progress
    working=
}
