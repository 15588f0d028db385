# shellcheck shell=bash disable=SC2034,SC2154 # The modules share their variables.
# Looking ahead: the progress line on a terminal, and the estimate of disk space.

# An estimate this large is shown even when nobody is watching.
readonly NOTABLE_BYTES=4000000000

progress_shown=

start_progress() {
    progress_start=$SECONDS bases_at_start=$bases_done space_checked=
    show_progress
}

show_progress() {
    [[ -t 2 ]] || return 0
    local left='' seconds
    if ((bases_done > bases_at_start)); then
        seconds=$(((SECONDS - progress_start) * (bases_wanted - bases_done) /
            (bases_done - bases_at_start)))
        printf -v left ', %d:%02d:%02d left' \
            "$((seconds / 3600))" "$((seconds / 60 % 60))" "$((seconds % 60))"
    fi
    printf '\r%s: %d of %d bases, %d polytopes%s\e[K' \
        "$step_name" "$bases_done" "$bases_wanted" "$polytopes_done" "$left" >&2
    progress_shown=yes
}

clear_progress() {
    if [[ $progress_shown ]]; then
        printf '\r\e[K' >&2
        progress_shown=
    fi
}

in_units() {
    numfmt --to=si --suffix=B "$1"
}

# space_needed POLYTOPES BYTES: what the run has yet to write, if every part is like this one.
#
# A list and its parts are on disk together while they are merged. The factor by which the number
# of polytopes grows has risen with every dimension, so for later lists this errs on the low side.
space_needed() {
    local list=$(($2 * step[parts])) needed=$(($2 * ${#missing[@]}))
    local dimension last_list=$last_dimension
    [[ ! $counting$shard$recheck_table ]] || last_list=$((last_dimension - 1))
    ((step[dimension] > last_list)) || needed=$((needed + list))
    for ((dimension = step[dimension]; dimension < last_list; dimension++)); do
        list=$((list * ($1 * step[parts] / bases_count)))
        needed=$((2 * list))
    done
    echo "$needed"
}

# check_space POLYTOPES BYTES: judges by the first part to be finished, seconds into the step.
check_space() {
    [[ ! $space_checked ]] && ((step[parts] > 1)) || return 0
    space_checked=yes
    local needed free estimate
    needed=$(space_needed "$@")
    free=$(df -B 1 --output=avail . | tail -n 1)
    estimate="about $(in_units "$needed") of disk space, and $(in_units "$((free))") is free"
    if [[ $space_check ]] && ((needed > free)); then
        clear_progress
        working=
        die "$directory: the run needs $estimate; see --compact, --count and --no-space-check"
    elif [[ -t 2 ]] || ((needed >= NOTABLE_BYTES)); then
        clear_progress
        warn "$directory: the run needs $estimate"
    fi
}
