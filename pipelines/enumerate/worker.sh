# shellcheck shell=bash disable=SC2034,SC2154 # The modules share their variables.
# Turning a job into a part, on this machine or another.
#
# A job is one header line and then the part's bases. The header holds "#job", the part's number,
# the shuffling seed or "-", and the values of the manifest, all separated by tabs.

readonly JOB_TAG='#job'
readonly PART_FILES=(records profile receipt)

# Without huge pages and a large output buffer, sort spends most of its time in the kernel.
tuned_sort() {
    GLIBC_TUNABLES=glibc.malloc.hugetlb=1 stdbuf -o 256K sort -T "$scratch" "$@"
}

# sort_records [FILE]
sort_records() {
    tuned_sort -u --parallel=1 -S 128M "$@"
}

# job_header PART
job_header() {
    local key
    printf '%s\t%s\t%s' "$JOB_TAG" "$1" "${shuffle_seed:--}"
    for key in "${MANIFEST_KEYS[@]}"; do
        printf '\t%s' "${step[$key]}"
    done
    printf '\n'
}

# Reads the header into the caller's associative array "job".
read_job_header() {
    local values key index=3
    IFS=$'\t' read -r -a values || true
    [[ ${values[0]-} == "$JOB_TAG" && ${values[3]-} == "$RUN_FORMAT" ]] ||
        die "$HOSTNAME: not a job of format $RUN_FORMAT; install the same version everywhere"
    job=([part]=${values[1]} [seed]=${values[2]#-})
    for key in "${MANIFEST_KEYS[@]}"; do
        job[$key]=${values[index++]-}
    done
    [[ ${job[fingerprint]} == "$fingerprint" ]] ||
        die "$HOSTNAME: has another canonical form or nauty ($fingerprint)" \
            "than the run (${job[fingerprint]})"
}

# The point has no base: it is where the induction starts.
find_candidates() {
    if [[ ${job[dimension]} == 0 ]]; then
        : >profile
        echo 'g 0 1 1 1'
    else
        tl-groundset ${job[seed]:+--shuffle "${job[seed]}"} | tl-closures --owned --profile profile
    fi
}

# The heavy stages take turns and meet in files. Joined by pipes they would run at once, and a job
# would take more than the one core that -j counts it for.
write_records() {
    local compact=
    [[ ${job[output]} != v ]] || compact=--compact
    find_candidates >candidates
    tl-verify candidates >verified
    tl-canon --owned $compact verified >canonical
    if [[ ${job[output]} == census ]]; then
        sort_records canonical | tl-census --verified
    else
        sort_records canonical
    fi >records
    rm candidates verified canonical
}

count_records() {
    if [[ ${job[output]} == census ]]; then
        grep -E '^(polytopes|checksum)' records
    else
        printf 'polytopes\t'
        wc -l <records
    fi
}

# compute_part PATH: makes the directory PATH from the job on standard input.
compute_part() (
    local -A job
    local key scratch=. TIMEFORMAT=$'user\t%3U\nsystem\t%3S'
    read_job_header
    mkdir -p "$1"
    cd "$1" || exit 2
    for key in "${MANIFEST_KEYS[@]}" part; do
        printf '%s\t%s\n' "$key" "${job[$key]}"
    done >receipt
    { time write_records 2>&3; } 3>&2 2>>receipt
    count_records >>receipt
    cksum "${PART_FILES[@]}" >sums
)

# serve_as_worker PATH: makes the part there and prints PATH; for "-", writes it as a tar archive.
serve_as_worker() {
    fingerprint=$(tl-canon --fingerprint)
    if [[ $1 == - ]]; then
        scratch=$(mktemp -d)
        trap 'rm -rf "$scratch"' EXIT
        compute_part "$scratch"
        tar -c -f - -C "$scratch" "${PART_FILES[@]}" sums
    else
        compute_part "$1"
        printf '%s\n' "$1"
    fi
}
