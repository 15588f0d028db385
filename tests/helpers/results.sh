# shellcheck shell=bash
# Reading the tables of a count in tests/results/. The test file says which, by defining
# `table_file TABLE`.
source "$ROOT/tests/helpers/harness.sh"

# rows TABLE: without its comments and header.
rows() {
    grep '^[0-9]' "$(table_file "$1")"
}

# column_sum TABLE COLUMN
column_sum() {
    rows "$1" | awk -v column="$2" '{ sum += $column } END { printf "%.0f\n", sum }'
}

class_size() {
    awk -v class="$1" '$1 == class { print $2 }' "$(table_file classes)"
}

manifest_value() {
    awk -v key="$1" '$1 == "#" && $2 == key { print $3 }' "$(table_file parts)"
}

# assert_quotes DOCUMENT NUMBER...: it has each, written with commas.
assert_quotes() {
    local number
    for number in "${@:2}"; do
        number=$(sed -E ':more; s/([0-9])([0-9]{3})($|,)/\1,\2\3/; t more' <<<"$number")
        grep -qwF "$number" "$ROOT/$1" || fail "$1 lacks $number"
    done
}
