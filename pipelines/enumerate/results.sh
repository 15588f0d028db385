# shellcheck shell=bash disable=SC2034,SC2154 # The modules share their variables.
# Turning the complete parts of a step into a list, or into the tables of a count.

# record_result CHECKSUM
record_result() {
    result=([polytopes]=$polytopes_done [checksum]=$1)
    {
        printf 'polytopes\t%s\nchecksum\t%s\n' "$polytopes_done" "$1"
        awk -v step="$step_path" -v profile="$scratch/profile.tsv" \
            -f "$share/enumerate/totals.awk" "$scratch/wanted"
    } >"$scratch/result"
    mv "$scratch/profile.tsv" "$scratch/result" "$step_path"
}

# True if the step's list is there; it must then be as it was written.
list_is_finished() {
    [[ -e $step_name ]] || return 1
    result=()
    [[ ! -r $step_path/result ]] || read_fields result "$step_path/result"
    [[ ${result[polytopes]-} =~ ^(0|[1-9][0-9]*)$ && ${result[checksum]-} ]] ||
        die "$directory/$step_path/result: missing or damaged;" \
            "remove $directory/$step_name to have it made again"
    [[ $(checksum "$step_name") == "${result[checksum]}" ]] ||
        die "$directory/$step_name: changed or cut short since it was written;" \
            "remove it to have it made again"
    [[ ! -e $step_path/parts ]] || rm -rf "$step_path/parts"
}

# The files of records of all parts, each ended by a null byte.
part_records() {
    local part
    for ((part = 0; part < step[parts]; part++)); do
        printf '%s\0' "$step_path/parts/$part/records"
    done
}

# Merges in one pass if the system lets sort open all parts at once.
merge_records() (
    local width
    ulimit -n hard 2>/dev/null || true
    width=$(ulimit -n)
    [[ $width != unlimited ]] && ((width < 4096)) || width=4096
    part_records | tuned_sort -m -u -S 16M --batch-size="$((width - 16))" --files0-from=-
)

# install_list FILE CHECKSUM: the result comes first, so a list is never there without its checksum.
install_list() {
    ((${2#*-} == bytes_done)) ||
        die "$directory/$step_path/parts: the parts overlap, which ownership rules out; this is a bug"
    record_result "$2"
    mv "$1" "$step_name"
    rm -rf "$step_path/parts"
}

merge_parts() {
    local list=$scratch/list sum
    working=yes
    if ((step[parts] == 1)); then
        list=$step_path/parts/0/records
    else
        merge_records >"$list"
    fi
    sum=$(checksum "$list")
    install_list "$list" "$sum"
    working=
}

# part_row PART: its line in a table of parts.
part_row() {
    local -A receipt
    read_fields receipt "$step_path/parts/$1/receipt"
    measure_part "$1"
    printf '%s\t%s\t%s\t%s\n' "$1" "$part_size" "${receipt[polytopes]}" "${receipt[checksum]}"
}

# The comments say all that is needed to cut the same parts again.
parts_table() {
    local key part bases_form
    read -r -n 1 bases_form <"$bases_file" || true
    for key in "${MANIFEST_KEYS[@]}"; do
        printf '# %s\t%s\n' "$key" "${step[$key]}"
    done
    printf '# bases-form\t%s\n' "${bases_form:-$form}"
    printf 'part\tbases\tpolytopes\tchecksum\n'
    for ((part = 0; part < step[parts]; part++)); do
        part_row "$part"
    done
}

# add_up_parts PREFIX: writes the tables of a count. Its parts are small, and stay.
add_up_parts() {
    local -A total
    local table
    working=yes
    part_records | xargs -0 cat | tl-census --add >"$scratch/summary"
    mkdir "$scratch/tables"
    for table in census largest-facet classes; do
        tl-census --add --table "$table" "$scratch/summary" \
            >"$scratch/tables/$1$table-$last_dimension.tsv"
    done
    parts_table >"$scratch/tables/$1parts-$last_dimension.tsv"
    read_fields total "$scratch/summary"
    record_result "${total[checksum]}"
    mv "$scratch"/tables/* .
    working=
}
