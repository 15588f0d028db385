# shellcheck shell=bash
# The tables of tl-report. Each *_table function prints one, as TSV with a header line.
# They run in the scratch directory, where the survey_* functions have left their counts.

readonly classes=(polar self-polar centrally-symmetric stab simplicial-facet suspension
    simplicial simple hanner pyramid prism)
readonly birkhoff_to=9

# tsv_awk PROGRAM FILE...: awk on tab-separated fields, printing integers of any size in full.
tsv_awk() {
    awk -F '\t' -v OFS='\t' -v OFMT=%.0f -v CONVFMT=%.0f "$@"
}

# row FIELD...
row() {
    local IFS=$'\t'
    printf '%s\n' "$*"
}

# survey_list DIMENSION FILE: appends what the tables need to know of one list to three files.
#   census     dimension, vertices, facets, a 0 or 1 per class, count
#   symmetric  dimension, faces, hanner, count (the centrally symmetric polytopes)
#   faces      dimension, faces, count
survey_list() {
    local dimension=$1 list=$2 stranger
    tl-count --no-header --dimension --vertices --facets "${classes[@]/#/--}" -- "$list" >counts
    [[ -s counts ]] || die "$list: holds no polytope"
    stranger=$(awk -v d="$dimension" '$1 != d { print $1; exit }' counts)
    [[ -z $stranger ]] || die "$list: holds a polytope of dimension $stranger"
    cat counts >>census
    tl-pick --centrally-symmetric -- "$list" |
        tl-count --no-header --dimension --faces --hanner >>symmetric
    if ((dimension <= ${faces_to:?})); then
        tl-count --no-header --dimension --faces -- "$list" >>faces
    fi
}

# survey_birkhoff DIMENSION FILE: appends the dimension and the number of faces of Birkhoff
# polytopes in the list to the file birkhoff. They are known by construction, not by a property.
survey_birkhoff() {
    (($1 <= birkhoff_to)) || return 0
    tl-make birkhoff-faces "$1" | tl-canon >constructed
    tl-canon -- "$2" |
        tsv_awk -v d="$1" 'FILENAME == "constructed" { is_face[$0] = 1; next }
            $0 in is_face { n++ }
            END { print d, n + 0 }' constructed - >>birkhoff
}

# survey_run DIMENSION DIRECTORY: appends what tl-enumerate recorded, if anything, to two files.
#   profiles  dimension, vertices of the base, bases, nodes, written, seconds
#   totals    dimension, seconds of all stages
survey_run() {
    local dimension=$1 run=$2/L$1 line
    [[ -e $run/profile.tsv ]] || run=$2/count-$1
    [[ -e $run/profile.tsv ]] || return 0
    require_readable "$run/profile.tsv"
    line=$(tr -d '\r' <"$run/profile.tsv" | tsv_awk -v d="$dimension" '
        NR == 1 && /vertices\tbases\tnodes\twritten\tseconds$/ || NF == 0 { next }
        !/^[0-9]+\t[0-9]+\t[0-9]+\t[0-9]+\t[0-9]+(\.[0-9]+)?$/ && !bad { bad = NR }
        { print d, $0 >>"profiles" }
        END { print bad }')
    [[ -z $line ]] || die "$run/profile.tsv:$line: not a line of a profile from tl-closures"
    if [[ -e $run/result ]]; then
        tsv_awk -v d="$dimension" '/^seconds\t[0-9.]+\r?$/ { printf "%d\t%.3f\n", d, $2 }' \
            <"$run/result" >>totals
    fi
}

classes_table() {
    row dimension polytopes "${classes[@]}" birkhoff-face
    tsv_awk 'FILENAME == "birkhoff" { birkhoff[$1] = $2; next }
        { total[$1] += $NF; for (i = 4; i < NF; i++) class[$1, i] += $i * $NF; fields = NF }
        END {
            for (d in total) {
                line = d OFS total[d]
                for (i = 4; i < fields; i++) line = line OFS class[d, i]
                print line, (d in birkhoff) ? birkhoff[d] : "-"
            }
        }' birkhoff census | sort -n
}

suspensions_table() {
    row dimension polytopes suspensions share
    tsv_awk 'NR == 1 { for (i = 1; i <= NF; i++) if ($i == "suspension") s = i; next }
        { print $1, $2, $s, sprintf("%.3f", $s / $2) }' classes.tsv
}

vertices_facets_table() {
    row dimension vertices facets polytopes
    tsv_awk '{ n[$1 OFS $2 OFS $3] += $NF } END { for (key in n) print key, n[key] }' census |
        sort -k1,1n -k2,2n -k3,3n
}

vertices_table() {
    row dimension vertices polytopes
    tsv_awk '{ n[$1 OFS $2] += $NF } END { for (key in n) print key, n[key] }' census |
        sort -k1,1n -k2,2n
}

# The bound on vertices times facets starts at the segment.
bound_table() {
    row dimension bound greatest-product at-bound above-bound
    tsv_awk '$1 > 0 {
            bound[$1] = $1 * 2 ^ ($1 + 1)
            if ($2 * $3 > most[$1]) most[$1] = $2 * $3
            at[$1] += ($2 * $3 == bound[$1]) * $NF
            above[$1] += ($2 * $3 > bound[$1]) * $NF
        }
        END { for (d in bound) print d, bound[d], most[d], at[d], above[d] }' census | sort -n
}

# A dimension whose faces were not counted has a dash.
growth_table() {
    row dimension polytopes suspensions most-faces
    tsv_awk 'FILENAME == "faces" { if ($2 > most[$1]) most[$1] = $2; next }
        FNR > 1 { print $1, $2, $3, ($1 in most) ? most[$1] : "-" }' faces suspensions.tsv
}

symmetric_faces_table() {
    row dimension faces hanner polytopes
    cat symmetric
}

kalai_table() {
    row dimension centrally-symmetric bound fewest-faces below-bound at-bound hanner
    tsv_awk '{
            total[$1] += $4
            if (!($1 in fewest) || $2 < fewest[$1]) fewest[$1] = $2
            below[$1] += ($2 < 3 ^ $1) * $4
            at[$1] += ($2 == 3 ^ $1) * $4
            hanner[$1] += $3 * $4
        }
        END { for (d in total) print d, total[d], 3 ^ d, fewest[d], below[d], at[d], hanner[d] }
    ' symmetric | sort -n
}

search_by_base_table() {
    row dimension vertices bases nodes written seconds
    cat profiles
}

search_table() {
    row dimension bases nodes written search-seconds total-seconds
    tsv_awk 'FILENAME == "totals" { total[$1] = $2; next }
        { bases[$1] += $3; nodes[$1] += $4; written[$1] += $5; seconds[$1] += $6 }
        END {
            for (d in bases)
                print d, bases[d], nodes[d], written[d], sprintf("%.3f", seconds[d]),
                    (d in total) ? total[d] : "-"
        }' totals profiles | sort -n
}

# has_rows TABLE: whether it holds more than its header.
has_rows() {
    [[ -f $1 ]] && (($(wc -l <"$1") > 1))
}

write_tables() {
    local table
    for table in classes suspensions vertices-facets vertices bound growth symmetric-faces kalai \
        search-by-base search types facet-of; do
        "${table//-/_}_table" >"$table.tsv"
    done
}
