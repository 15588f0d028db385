# shellcheck shell=bash
# A part: the pipeline, from a stripe of bases to a sorted or summed result.
#
# It works in the part's directory. The ledger begins it, with the bases in "stripe" and these keys
# in the array "job". Those that end in a dimension are for the way up to it.
#
#   from, dimension  of the bases and of the polytopes
#   output           g, v or census
#   shuffle, seed, filter, by    the options, if given
#   brief            yes if starting programs is most of the cost
#   source-D         search, twisted, or point
#   bound-D          the most vertices: of a polytope, or for twisted prisms of a base
#   rate-D           the share that a sample keeps, unless all
#   batch-D          so many bases go through at once, unless all
#   form-D           the option of tl-canon for the records
#   census-D, evidence-D         whether tl-census sums them up, and for the checks too
#
# Every stage leaves an account of what it read and wrote. The ledger compares those when it seals
# the part, so nothing here needs to count.

# Without a large output buffer and large pages, sort spends much of its time in the kernel.
# This takes over its shell, a stage of a pipeline.
tuned_sort() {
    [[ ! ${job[brief]-} ]] || exec sort --parallel=1 "$@"
    GLIBC_TUNABLES=glibc.malloc.hugetlb=1${GLIBC_TUNABLES:+:$GLIBC_TUNABLES} exec stdbuf -o 256K sort --parallel=1 "$@"
}

# sort_records DIRECTORY: sorts its input, using the directory if memory does not do.
sort_records() {
    tuned_sort -u -S 128M -T "$1"
}

# search D ACCOUNTS REJECTED [--packed]: prints the polytopes of that dimension that the bases on
# standard input may own.
search() {
    local account=(--account "$2") bound=${job[bound-$1]-}
    tl-groundset ${job[shuffle]:+--shuffle "${job[shuffle]}"} "${account[@]}" |
        tl-closures --owned "${@:4}" ${bound:+--max-vertices "$bound"} --profile search "${account[@]}" |
        tl-verify --packed --rejected "$3" "${account[@]}"
}

# searched D BASES: after a rejection it searches again, for closed sets, which name their base.
searched() {
    local lines last=${job[dimension]}
    search "$1" "accounts-$1" rejected --packed <"$2"
    (($1 < last)) || { mapfile lines <search && printf %s "${lines[@]}" >>profiles; }
    [[ ! -e rejected || -e rejected-set ]] || search "$1" /dev/null rejected-set <"$2" >/dev/null
}

# twisted D: every centrally symmetric polytope is the twisted prism over the facet that owns it.
# tl-make gives each the proof of tl-verify.
twisted() {
    local account=(--account "accounts-$1") twist=(tl-make twisted-prism --owned --verified)
    if [[ ${job[bound-$1]-} ]]; then
        tl-pick --verified --vertices ":${job[bound-$1]}" "${account[@]}" | "${twist[@]}" "${account[@]}"
    else
        "${twist[@]}" "${account[@]}"
    fi
}

# prove D BASES: prints proved polytopes, among them all that the bases own.
prove() {
    case ${job[source-$1]} in
    search) searched "$1" "$2" ;;
    twisted) twisted "$1" <"$2" ;;
    point) tl-verify --account "accounts-$1" "$2" ;;
    esac
}

# keep_owned D: writes those of "proved" to "made-D", labelled and sorted.
keep_owned() {
    local canon=(--verified ${job[form-$1]:+"${job[form-$1]}"} --account "accounts-$1")
    [[ ! ${job[rate-$1]-} ]] || canon+=(--sample "${job[rate-$1]}" --seed "${job[seed]}")
    [[ ${job[source-$1]} == twisted ]] || canon=(--owned "${canon[@]}")
    tl-canon "${canon[@]}" proved | sort_records . >"made-$1"
}

# extend D BASES: makes the polytopes that the bases own, and sums them up.
#
# The heavy stages take turns and meet in a file. Joined by a pipe they run at once, and a job takes
# more than the one core that -j counts it for.
extend() {
    local account=(--account "accounts-$1")
    prove "$1" "$2" >proved
    keep_owned "$1"
    if [[ ${job[census-$1]-} ]]; then
        tl-census --verified ${job[evidence-$1]:+--evidence "$2"} "${account[@]}" "made-$1" \
            >>"summaries-$1"
    fi
}

# tally [OPTION]: adds what it reads to the table of --by.
tally() {
    local properties
    read -r -a properties <<<"${job[by]}"
    tl-count "$@" "${properties[@]/#/--}" >>tallies
}

# carry D BASES HANDLE: takes bases for that dimension up to the last, and runs the function HANDLE
# on each batch that arrives there.
#
# The walk is depth first, so the disk holds what one batch makes in each dimension. Different
# bases own different polytopes, so no batch repeats another's.
carry() {
    local batch batches=("$2")
    if [[ ${job[batch-$1]-} && -s $2 ]]; then
        split -l "${job[batch-$1]}" -d -a 7 "$2" "batch-$1."
        batches=("batch-$1".*)
    fi
    for batch in "${batches[@]}"; do
        extend "$1" "$batch"
        if [[ $1 != "${job[dimension]}" ]]; then
            carry "$(($1 + 1))" "made-$1" "$3"
        else
            "$3" <"made-$1"
        fi
        # Some file systems write out at once a file that is written over.
        [[ $batch == "$2" ]] || rm -f "$batch" "made-$1" proved
    done
}

# carry_stripe HANDLE: carries the part's bases, thinned first if a sample asks for that.
carry_stripe() {
    local from=${job[from]} bases=stripe
    if [[ ${job[rate-$from]-} ]]; then
        bases=thinned
        tl-canon --packed --sample "${job[rate-$from]}" --seed "${job[seed]}" \
            --account "accounts-$from" stripe >"$bases"
    fi
    carry "$((from + 1))" "$bases" "$1"
}

tally_verified() {
    tally --verified
}

# The ledger hands a filter its polytopes, and notes which they were.
feed_filter() {
    local form=packed
    [[ ${job[output]} != v ]] || form=plain
    carry_stripe cat | "$ledger" store /dev/fd/1 fed "$form"
}

# A filter may stop reading; that is no failure of the stages before it.
run_filter() {
    local command status=0
    printf -v command %b "${job[filter]}"
    (cd "$origin" && exec "$BASH" -o pipefail -c -- "$command" filter) || status=$?
    ((status != 141)) ||
        die "a command in the filter stopped reading, as head does, and so cut off the one before" \
            "it; mind that the filter runs once for each part: $command"
    ((status == 0)) || die "the filter failed with exit status $status: $command"
    printf 'unread\t%s\n' "$(wc -c)" >unread
}

filter_stripe() {
    local summaries=summaries-${job[dimension]}
    if [[ ${job[output]} != census ]]; then
        feed_filter | run_filter | tuned_sort -S 128M -T . >records
    elif [[ ${job[by]-} ]]; then
        { feed_filter | run_filter | tee /dev/fd/3 | tl-census >"$summaries"; } 3>&1 | tally
    else
        feed_filter | run_filter | tl-census >"$summaries"
    fi
}

# compute_part PATH: runs the pipeline in a part that is begun. It takes over its shell.
compute_part() {
    cd -- "$1" || exit 2
    read_fields job plan
    if [[ ${job[filter]-} ]]; then
        filter_stripe
    elif [[ ${job[by]-} ]]; then
        carry_stripe tally_verified
    elif [[ ${job[output]} != census && ${job[batch-${job[dimension]}]-} ]]; then
        carry_stripe cat | sort_records . >records
    else
        carry_stripe true
    fi
    [[ ! ${job[by]-} ]] || tl-count --add tallies >tally
    times >"times"
}

# make_part PATH [FINGERPRINT]: from the job on standard input, if that is for this canonical form.
make_part() {
    "$ledger" begin "$HOSTNAME" "$@"
    (compute_part "$1")
    "$ledger" seal "$1"
}

# serve_as_worker PATH: makes the part there and prints PATH; for "-", writes it as a tar archive.
# A run names its user's directory to its local jobs, and answers for their canonical form.
serve_as_worker() {
    if [[ ${TWOLEVEL_LOCAL_RUN-} ]]; then
        origin=$TWOLEVEL_LOCAL_RUN scratch=${1%/jobs/*}
        unset TWOLEVEL_LOCAL_RUN
        enrol "$$" KILL
        make_part "$1"
        enrol "$$" -
        printf '%s\n' "$1"
    elif [[ $1 == - ]]; then
        scratch=$(mktemp -d)
        trap 'rm -rf "$scratch"' EXIT
        make_part "$scratch" "$(tl-canon --fingerprint)"
        (cd "$scratch" && exec tar -c --format=gnu -f - -- *)
    else
        mkdir -p -- "$1"
        make_part "$1" "$(tl-canon --fingerprint)"
        printf '%s\n' "$1"
    fi
}
