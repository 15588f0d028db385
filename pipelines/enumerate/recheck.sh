# shellcheck shell=bash disable=SC2034,SC2154 # The modules share their variables.
# Counting some parts of a finished count again, and comparing them with its table of parts.

declare -A table_header
table_rows=()
parts_differ=

# read_table_line NUMBER LINE
read_table_line() {
    local words
    IFS=$' \t\r,;' read -r -a words <<<"${2#$'\xef\xbb\xbf'}"
    if [[ ${words[0]-} == '#' && ${words[1]-} == fingerprint ]]; then
        [[ $2 =~ fingerprint[[:space:],\;]+(.*[^[:space:]]) ]] &&
            table_header[fingerprint]=${BASH_REMATCH[1]}
    elif [[ ${words[0]-} == '#' && ${words[2]-} ]]; then
        table_header["${words[1]:-?}"]=${words[2]}
    elif [[ ${words[*]} =~ ^${#table_rows[@]}\ [0-9]+\ [0-9]+\ [0-9a-f]{16}$ ]]; then
        table_rows+=("${words[0]}"$'\t'"${words[1]}"$'\t'"${words[2]}"$'\t'"${words[3]}")
    elif [[ ${words[*]} && ${words[0]} != '#'* && ${words[0]} != part ]]; then
        die "$recheck_table:$1: expected the number, bases, polytopes and checksum" \
            "of part ${#table_rows[@]}, in plain text"
    fi
    return 0
}

read_parts_table() {
    local line number=0 part
    require_readable "$recheck_table"
    while IFS= read -r line || [[ $line ]]; do
        read_table_line "$((++number))" "$line"
    done <"$recheck_table"
    last_dimension=${table_header[dimension]-} form=${table_header[bases-form]-}
    requested_parts=${#table_rows[@]}
    [[ ${table_header[format]-} == "$RUN_FORMAT" && $last_dimension =~ ^([0-9]|10)$ &&
        $form == [gv] && ${table_header[bases-checksum]-} && ${table_header[fingerprint]-} ]] ||
        die "$recheck_table: not a table of parts in format $RUN_FORMAT, as --count writes it"
    [[ ${table_header[parts]-} == "$requested_parts" ]] ||
        die "$recheck_table: has $requested_parts of its ${table_header[parts]-} parts"
    for part in "${recheck_parts[@]}"; do
        require_number --part "$part" 0 "$((requested_parts - 1))"
    done
    [[ ${table_header[fingerprint]} == "$(tl-canon --fingerprint)" ]] ||
        die "$recheck_table: made with another canonical form or nauty" \
            "(${table_header[fingerprint]}), so its parts are not the parts cut here;" \
            "only the totals of a whole --count can be compared"
}

# Selection sampling with the Lehmer generator, which makes the same choice on every system. The
# first draws are thrown away: from a small seed they are small.
random_parts() {
    local part state=$((${recheck_seed:-1} + 1))
    local left=$(((step[parts] * ${recheck_percent:-0} + 99) / 100))
    for ((part = -4; left > 0; part++)); do
        state=$((state * 48271 % 2147483647))
        if ((part >= 0 && state % (step[parts] - part) < left)); then
            echo "$part"
            left=$((left - 1))
        fi
    done
}

# compare_part PART
compare_part() {
    local row
    row=$(part_row "$1")
    if [[ $row == "${table_rows[$1]}" ]]; then
        printf '%s\tsame\n' "$row"
    else
        printf '%s\tdiffers\n' "$row"
        warn "$recheck_table: part $1 differs; the table has: ${table_rows[$1]//$'\t'/ }"
        parts_differ=yes
    fi
}

# The parts are made in the scratch space, so no earlier work is ever taken for them.
recheck() {
    local part
    [[ $bases_checksum == "${table_header[bases-checksum]}" ]] ||
        die "$recheck_table: made from other bases ($form records, checksum" \
            "${table_header[bases-checksum]}) than $directory/$bases_file ($bases_checksum)"
    describe_step "count-$last_dimension" "$scratch/recheck" "$last_dimension" census
    write_manifest
    { random_parts && printf '%s\n' "${recheck_parts[@]}"; } | grep . | sort -nu >"$scratch/wanted"
    complete_parts
    printf 'part\tbases\tpolytopes\tchecksum\tverdict\n'
    while read -r part; do
        compare_part "$part"
    done <"$scratch/wanted"
}
