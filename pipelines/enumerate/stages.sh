# shellcheck shell=bash
# The pipeline: from bases to the polytopes that they own, one dimension up or several.
#
# These functions keep their files in the current directory. Between the stages polytopes travel
# as packed records, which sort as g records do.

# So many bases go through the pipeline at once. Their polytopes are sorted in memory.
readonly BATCH=1400 BATCH_FOR_DIMENSION_10=720
# Up to this bound on the vertices a base owns few and small polytopes, so a batch may be larger.
readonly FEW_VERTICES=24 BATCH_FOR_FEW_VERTICES=8000

# Without huge pages and a large output buffer, sort spends most of its time in the kernel.
# This takes over its shell, a stage of a pipeline.
tuned_sort() {
    GLIBC_TUNABLES=glibc.malloc.hugetlb=1 exec stdbuf -o 256K sort "$@"
}

# sort_records DIRECTORY: sorts its input, using the directory if memory does not do.
sort_records() {
    tuned_sort -u --parallel=1 -S 128M -T "$1"
}

# find_candidates DIMENSION PROFILE. The point has no base.
find_candidates() {
    local bound
    vertex_bound bound "$1"
    if (($1 == 0)); then
        printf 'vertices\tbases\tnodes\twritten\tseconds\n' >"$2"
        echo 'g 0 1 1 1'
    else
        tl-groundset ${shuffle_seed:+--shuffle "$shuffle_seed"} |
            tl-closures --owned ${bound:+--max-vertices "$bound"} --profile "$2"
    fi
}

# Every centrally symmetric polytope is the twisted prism over the facet that owns it. tl-make
# gives each the proof of tl-verify.
twisted_prisms() {
    local bound=${selection["max-vertices"]-}
    if [[ $bound ]]; then
        tl-pick --verified --vertices ":$((bound / 2))" | tl-make twisted-prism --owned --verified
    else
        tl-make twisted-prism --owned --verified
    fi
}

# add_profile VARIABLE COLUMN FILE: sets the variable to the sum of a column, counted from 0.
add_profile() {
    local columns column_sum=0
    while read -r -a columns; do
        [[ ${columns[0]} == vertices ]] || column_sum=$((column_sum + columns[$2]))
    done <"$3"
    printf -v "$1" %s "$column_sum"
}

# extend DIMENSION COUNT OPTION: reads COUNT bases, and prints the polytopes that they own, sorted,
# as the records that this option of tl-canon asks for. Makes the file "gap" if a base is missed.
#
# The heavy stages take turns and meet in files. Joined by pipes they would run at once, and a job
# would take more than the one core that -j counts it for. Only the proof, which is light, runs
# beside the search from dimension 9 on, where a batch's candidates are many.
extend() {
    local rate searched canon=("$3" --verified)
    thinning_rate rate "$1"
    [[ ! $rate ]] || canon+=(--sample "$rate" --seed "${selection[seed]}")
    [[ ! -e verified ]] || rm -f candidates verified search
    if is_twisted "$1"; then
        twisted_prisms >verified
        tl-canon "${canon[@]}" verified | sort_records .
        return
    fi
    if (($1 < 9)); then
        find_candidates "$1" search >candidates
        tl-verify --packed candidates >verified
    else
        find_candidates "$1" search | tl-verify --packed >verified
    fi
    tl-canon --owned "${canon[@]}" verified | sort_records .

    add_profile searched 1 search
    ((searched == $2)) || : >gap
    (($1 < last_dimension)) || printf '%s\n' "$(<search)" >>profile
}

# Whether the bases of dimension D are extended all at once, so that the polytopes come sorted.
is_one_batch() {
    [[ ! ${step[from]-} && ${step[output]} != census ]]
}

# carry_batch DIMENSION COUNT OPTION: as carry, for bases that are few enough.
carry_batch() {
    local made=made-$1 count
    if (($1 == last_dimension)); then
        extend "$@"
        return
    fi
    extend "$1" "$2" --packed >"$made"
    [[ ${selection[sample]-} ]] || tl-census --verified "$made" >>"summaries-$1"
    count=$(exec wc -l <"$made")
    carry "$(($1 + 1))" "$count" "$3" <"$made"
    rm "$made"
}

# batch_size VARIABLE DIMENSION: sets it to the most bases in a batch for that dimension.
batch_size() {
    local bound most=$(($2 < 10 ? BATCH : BATCH_FOR_DIMENSION_10))
    vertex_bound bound "$2"
    [[ ! $bound ]] || ((bound > FEW_VERTICES)) || most=$BATCH_FOR_FEW_VERTICES
    printf -v "$1" %d "$most"
}

# carry DIMENSION COUNT OPTION: reads COUNT bases for that dimension, and prints the polytopes of
# dimension D that come of them. Adds summaries of each dimension d on the way to "summaries-d",
# and makes the file "batches" if there is more than one.
#
# The walk is depth first, so the disk holds what one batch makes in each dimension. Different
# bases own different polytopes, so no batch repeats another's.
carry() {
    local size left=$2 batch
    batch_size size "$1"
    if ((left <= size)) || is_twisted "$1" || is_one_batch; then
        carry_batch "$@"
        return
    fi
    : >batches
    split -l "$size" -d -a 7 - "batch-$1."
    for batch in "batch-$1".*; do
        carry_batch "$1" "$((left < size ? left : size))" "$3" <"$batch"
        left=$((left - size))
    done
    ((left <= 0)) || : >gap
    rm "batch-$1".*
}

# carry_stripe COUNT OPTION: carries the bases of a part, thinned first if a sample asks for that.
# Where no search accounts for them, they are counted here.
carry_stripe() {
    local from=${step[from]:-$((last_dimension - 1))} count rate
    thinning_rate rate "$from"
    if [[ ! $rate ]] && ! is_twisted "$((from + 1))"; then
        carry "$((from + 1))" "$@"
        return
    fi
    cat >stripe
    count=$(exec wc -l <stripe)
    ((count == $1)) || : >gap
    if [[ $rate ]]; then
        tl-canon --packed --sample "$rate" --seed "${selection[seed]}" stripe >thinned
        mv thinned stripe
        count=$(exec wc -l <stripe)
    fi
    carry "$((from + 1))" "$count" "$2" <stripe
    rm stripe
}
