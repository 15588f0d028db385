# shellcheck shell=bash
# The options, output and errors of tl-info, tl-pick and tl-count.
source "$ROOT/tests/helpers/harness.sh"

readonly pyramid='g 3 5 5 1000001001001010101000110'

picked() {
    tl-pick "$@" "$LISTS/L3" | cut -d ' ' -f 4 | sort -n | xargs
}

test_info_writes_the_named_columns_in_order_and_once() {
    assert_eq $'pyramid\tf-vector\tfacets\n1\t5,8,5\t5' \
        "$(tl-info --pyramid --f-vector --facets --pyramid <<<"$pyramid")"
    assert_eq $'8\t'"$pyramid" "$(tl-info --record --no-header --automorphisms <<<"$pyramid")"
}

test_info_writes_json() {
    assert_eq '{"f-vector":[5,8,5],"prism":false,"stab":true,"faces":19,"record":"'"$pyramid"'"}' \
        "$(tl-info --json --f-vector --prism --stab --faces --record <<<"$pyramid")"
    assert_eq '{"f-vector":[]}' "$(tl-info --json --f-vector "$LISTS/L0")"
}

test_every_property_is_in_the_help_and_the_manual() {
    local name tool names
    read -ra names < <(tl-info "$LISTS/L0")
    assert_eq 18 "${#names[@]}"
    read -ra names < <(tl-info --all "$LISTS/L0")
    assert_eq 38 "${#names[@]}"
    for tool in tl-info tl-pick tl-count; do
        "$tool" --help >usage
        for name in "${names[@]}"; do
            assert_contains usage "--$name "
            assert_contains "$ROOT/man/tl-info.1" "Fl -$name"
        done
    done
}

test_pick_ranges() {
    assert_eq "4 5 6 6 8" "$(picked)"
    assert_eq "6 6" "$(picked --vertices 6)"
    assert_eq "5 6 6" "$(picked --vertices=5:7)"
    assert_eq "6 6 8" "$(picked --vertices 6:)"
    assert_eq "4 5" "$(picked --vertices :5)"
    assert_eq "4 8" "$(picked --not-vertices 5:6)"
    assert_eq "5" "$(picked --vertices 5: --vertices :6 --not-vertices 6)"
    assert_eq "" "$(picked --vertices 7)"
}

test_pick_classes_and_negation() {
    assert_eq "6" "$(picked --not-polar)"
    assert_eq "4 5 8" "$(picked --polar --stab)"
    assert_eq "6 6" "$(picked -v --polar --stab)"
    assert_eq "5" "$(picked --self-polar --faces 16: --pyramid)"
}

test_pick_f_vectors() {
    assert_eq "5" "$(picked --f-vector 5,8,5)"
    assert_eq "5" "$(picked --f-vector '(5, 8, 5)')"
    assert_eq "6 8" "$(picked --f-vector :,12,:)"
    assert_eq "4 5 6" "$(picked --not-f-vector :,10:,:)"
    assert_eq "" "$(picked --f-vector 5,8)"
    assert_eq "" "$(picked --f-vector 5,8,5,:)"
    assert_eq "g 0 1 1 1" "$(tl-pick --f-vector - "$LISTS"/L[0-3])"
}

test_an_f_vector_of_the_wrong_length_gets_a_word() {
    tl-pick --f-vector 1,5,8,5 "$LISTS/L3" 2>stderr
    assert_contains stderr "--f-vector has 4 entries, and no polytope read has dimension 4"
    tl-pick --f-vector 5,8,6 "$LISTS"/L[2-4] 2>stderr
    assert_empty stderr
}

test_pick_by_h_star_and_by_expression() {
    assert_eq "6 8" "$(picked --h-star 1,:,1)"
    assert_eq "4" "$(picked --h-star 1,0,0)"
    assert_eq "6" "$(picked --describe 'hypersimplex(4,2)')"
    assert_eq "4 6 6 8" "$(picked --not-type "$pyramid")"
    assert_error "--describe: at character 1: cannot make 'ball'" tl-pick --describe 'ball(3)'
}

test_pick_by_polynomials() {
    assert_eq "8" "$(picked --ehrhart '1, 3, 3, 1')"
    assert_eq "8" "$(picked --cd-index 'c^3 + 4cd + 6dc')"
    assert_eq "" "$(picked --cd-index 'c^3+4cd')$(picked --ehrhart 1,3,3,1,0)"
    assert_error "--ehrhart: '1,2/4' is not a value" tl-pick --ehrhart 1,2/4
}

# Either side may be the shorter, and neither need be canonical or of one kind of record.
test_pick_in_a_list() {
    tl-make polar --skip "$LISTS/L5" >polars
    tl-canon --compact "$LISTS/L5" >compact
    tl-pick --polar compact >want
    assert_same want <(tl-pick --in polars compact)
    assert_same want <(tl-pick -v --not-in - compact <polars)
    assert_same <(tl-pick --not-polar compact) <(tl-pick --not-in polars <compact)
    assert_same polars <(tl-pick --in compact polars)
    assert_same polars <(tl-pick --in polars polars)
    assert_eq "" "$(tl-pick --not-in compact polars)$(tl-pick --in /dev/null polars)"
    tl-groundset "$LISTS/L4" | tl-closures >closed
    assert_same closed <(tl-pick --in compact closed)
    assert_same compact <(tl-pick --in closed compact)
}

test_lists_combine_with_other_conditions() {
    tl-make pyramid "$LISTS/L4" >pyramids
    tl-make polar --skip "$LISTS/L5" | cat "$LISTS/L6" - >polars
    local invert
    for invert in --stats -v; do
        tl-pick "$invert" --polar --not-pyramid --stab "$LISTS/L5" >want 2>stderr
        assert_same want <(tl-pick "$invert" --in polars --not-in pyramids --stab "$LISTS/L5" 2>stderr)
    done
}

test_a_bad_list_is_named() {
    printf '%s\n' "$pyramid" "$pyramid" 'g 3 3 3 100010001' >list
    assert_error "list:3: not the slack matrix" tl-pick --in list <<<"$pyramid"
    assert_error "absent: cannot open" tl-pick --not-in absent /dev/null
    assert_error "both sides" tl-pick --in - </dev/null
}

# The long side would take 30 MB if it were held.
test_memory_follows_the_shorter_side() {
    [[ ! $SANITIZED ]] || skip "the sanitizers reserve more address space than the limit"
    awk -v record="$pyramid" 'BEGIN { for (i = 0; i < 600000; i++) print record }' >long
    (
        ulimit -v 24000
        tl-pick --verified --not-in "$LISTS/L3" long
        tl-pick --verified --in long "$LISTS/L3"
    ) >got
    assert_eq 1 "$(wc -l <got)"
}

test_count_groups_by_type() {
    tl-make hypersimplex 5 2 | tl-make facets >made
    assert_eq $'describe\tcount\ncross-polytope(3)\t5\nsimplex(3)\t5' "$(tl-count --describe made)"
    tl-make facets "$LISTS/L5" >made
    assert_same <(tl-canon --compact made | sort | uniq -c | sed -E 's/ *([0-9]+) (.*)/\2\t\1/') \
        <(tl-count --no-header --type made)
}

test_a_mistyped_option_gets_a_suggestion() {
    local pair
    for pair in --hstar=h-star --polr=polar --vertcies=vertices --symmetric=centrally-symmetric \
        --f_vector=f-vector -volume=volume -h-star=h-star --JSON=json --verison=version; do
        assert_error "unknown option '${pair%=*}'; did you mean --${pair#*=}?" tl-info "${pair%=*}"
    done
    assert_error "did you mean --not-polar?" tl-pick --non-polar
    assert_error "unknown option '--round'" tl-info --round
    assert_eq "" "$(grep mean stderr)"
}

test_graphs_and_expressions_are_sent_to_tl_make() {
    local line
    for line in Dhc '>>graph6<<Bw' ':Fa@x^' '&BP?'; do
        assert_error "looks like a graph, of which tl-make" tl-info <<<"$line"
    done
    assert_error "tl-make expression" tl-count <<<'cube(3)'
    assert_error "go through tl-convert" tl-pick <<<begin
}

test_a_filter_says_that_it_waits_on_a_terminal() {
    need script
    script -qec tl-count /dev/null </dev/null >screen
    assert_contains screen "tl-count: reading from the terminal"
    script -qec "tl-count \"\$LISTS/L3\"" /dev/null </dev/null >screen
    assert_eq 5 "$(tr -d '\r' <screen)"
}

test_pick_refuses_bad_ranges() {
    local range
    for range in '' x 3-5 -1 1:2:3 4,5 1.5 18446744073709551616; do
        assert_error "--vertices: '$range' is not N, A:B" tl-pick --vertices "$range"
    done
    assert_error "the range '9:3' is empty" tl-pick --not-facets 9:3
    assert_error "--f-vector: '' is not" tl-pick --f-vector 4,,4
    assert_error "more than 16 entries" tl-pick --f-vector "$(seq -s , 17)"
    assert_error "--vertices needs RANGE" tl-pick --vertices
    assert_error "unknown option '--round'" tl-pick --round
}

test_pick_writes_records_as_they_came() {
    tl-canon --compact "$LISTS/L4" >mixed
    tl-groundset "$LISTS/L3" | tl-closures >>mixed
    printf 'g\t1 2  2 0110\n' >>mixed
    tl-pick --dimension 1: mixed >got
    assert_same mixed got
    tl-pick --polar mixed | tl-slack >got
    tl-slack mixed | tl-pick --polar >want
    assert_same want got
}

test_count_groups_in_numeric_order() {
    assert_eq $'vertices\tpolar\tcount\n4\t1\t1\n5\t1\t1\n6\t0\t1\n6\t1\t1\n8\t1\t1' \
        "$(tl-count --vertices --polar "$LISTS/L3")"
    assert_eq '{"f-vector":[2],"count":2}' "$(tl-count --json --f-vector "$LISTS"/L{1,1})"
    assert_eq '{"count":19}' "$(tl-count --json "$LISTS/L4")"
}

test_count_agrees_with_sort_and_uniq() {
    tl-info --no-header --automorphisms --f-vector --stab "$LISTS/L6" | tr ',\t' '  ' |
        sort -k1,1n -k2,2n -k3,3n -k4,4n -k5,5n -k6,6n -k7,7n -k8,8n | uniq -c |
        awk '{ n = $1; $1 = ""; print substr($0, 2), n }' >want
    tl-count --no-header --automorphisms --f-vector --stab "$LISTS/L6" | tr ',\t' '  ' >got
    assert_same want got
}

test_empty_input() {
    assert_eq "" "$(tl-info)$(tl-pick --polar)$(tl-count --polar)"
    assert_eq 0 "$(tl-count)"
}

test_a_matrix_that_is_no_slack_matrix_is_refused() {
    local tool bad
    for tool in tl-info tl-pick tl-count; do
        # A facet dropped, a wrong dimension, a repeated vertex, and no facet at all.
        for bad in 'g 2 3 4 100111000110' 'g 3 3 3 100010001' 'g 1 2 3 100011' 'g 1 2 2 0000'; do
            printf '%s\n' "$pyramid" "$bad" >input
            assert_error "$tool: input:2: not the slack matrix" "$tool" input
        done
    done
    assert_empty stdout
    assert_error "input:2:" tl-pick --vertices 5 input
    assert_eq "$pyramid" "$(<stdout)"
}

test_a_file_saved_on_windows_reads_the_same() {
    { printf '\xef\xbb\xbf# list\r\n\r\n' && sed 's/$/\r/' "$LISTS/L4"; } >saved
    tl-pick saved >got
    assert_same "$LISTS/L4" got
}

test_a_full_disk_is_an_error() {
    [[ -w /dev/full ]] || skip "no /dev/full"
    local tool
    for tool in tl-info tl-pick tl-count; do
        assert_status 2 "$tool" "$LISTS/L3" >/dev/full
    done
}

# A spoilt record whose checksum is made to fit shows what is proved and what is not.
test_a_stored_list_is_trusted_only_while_it_has_its_checksum() {
    local ask=(tl-pick --where 'vertices > 8') cause=':20000: not the slack matrix'
    tl-enumerate -o lists 7 >/dev/null
    "${ask[@]}" lists/L7 | assert_same <(awk '$4 > 8' lists/L7) -
    tl-count --polar lists/L7 | assert_same <(tl-count --polar <lists/L7) -
    sed '20000s/1\([01]*\)$/0\1/' lists/L7 >spoilt
    assert_error "spoilt$cause" "${ask[@]}" lists/L7 spoilt
    cp spoilt lists/L7
    assert_error "lists/L7$cause" "${ask[@]}" lists/L7
    assert_error "lists/L7$cause" tl-count --polar lists/L7

    sed -i "s/^checksum.*/checksum\t$(cksum <spoilt | tr ' ' -)/" lists/run/L7/result
    "${ask[@]}" lists/L7 | assert_same <(awk '$4 > 8' spoilt) -
    assert_eq 27291 "$(tl-verify lists/L7 | wc -l)"
    assert_error "stdin$cause" "${ask[@]}" <lists/L7
    printf 'filter\tcat\n' >>lists/run/L7/manifest
    assert_error "lists/L7$cause" "${ask[@]}" lists/L7
}
