# shellcheck shell=bash
# Each property against a definition or a construction that shares no code with it.
source "$ROOT/tests/helpers/harness.sh"

types() {
    tl-canon | sort -u
}

value() {
    tl-info --no-header "$@" | xargs
}

transpose() {
    awk '{
        printf "g %d %d %d ", $2, $4, $3
        for (j = 1; j <= $4; j++)
            for (i = 0; i < $3; i++) printf "%s", substr($5, i * $4 + j, 1)
        print ""
    }' "$@"
}

# Permutes rows and columns, so that no core stays top left.
shuffle() {
    awk 'function permute(order, n,    i, j) {
            for (i = 0; i < n; i++) { j = int(rand() * (i + 1)); order[i] = order[j]; order[j] = i }
        }
        BEGIN { srand(5) }
        {
            split("", row); split("", column); permute(row, $3); permute(column, $4)
            printf "g %d %d %d ", $2, $3, $4
            for (i = 0; i < $3; i++)
                for (j = 0; j < $4; j++) printf "%s", substr($5, row[i] * $4 + column[j] + 1, 1)
            print ""
        }' "$@"
}

# Members of L7 with more than a word of vertices or of facets.
wide() {
    awk '$3 > 64 || $4 > 64' "$LISTS/L7"
}

test_polar_is_a_transpose_that_verifies() {
    wide | cat "$LISTS"/L[0-6] - >sample
    transpose sample | tl-verify | transpose >want
    tl-pick --polar sample >got
    assert_same want got
}

test_self_polar_is_a_transpose_of_the_same_type() {
    tl-pick --polar "$LISTS"/L[0-6] >polar
    transpose polar | tl-canon | paste polar - | awk -F '\t' '$1 == $2 { print $1 }' >want
    tl-pick --self-polar "$LISTS"/L[0-6] >got
    assert_same want got
}

test_centrally_symmetric_has_the_complement_of_every_column() {
    wide | cat "$LISTS"/L[1-6] - >sample
    transpose sample | awk '{
        split("", rows)
        for (i = 0; i < $3; i++) rows[substr($5, i * $4 + 1, $4)] = 1
        for (row in rows) {
            gsub(0, "x", row); gsub(1, 0, row); gsub("x", 1, row)
            if (!(row in rows)) next
        }
        print
    }' | transpose >want
    tl-pick --centrally-symmetric sample >got
    assert_same want got
}

test_largest_facet_is_the_most_zeros_in_a_row() {
    wide | cat "$LISTS"/L[0-6] - >sample
    awk '{
        most = 0
        for (i = 0; i < $3; i++) {
            row = substr($5, i * $4 + 1, $4)
            if ((zeros = gsub(0, 0, row)) > most) most = zeros
        }
        print most
    }' sample >want
    tl-info --no-header --largest-facet sample >got
    assert_same want got
}

test_classes_are_what_their_constructions_give() {
    tl-make pyramid "$LISTS/L6" | types >pyramid.list
    tl-make prism "$LISTS/L6" | types >prism.list
    tl-make hanner 7 | types >hanner.list
    nauty geng -qP 7 | tl-make stable-set | types >stab.list
    tl-pick -v --not-pyramid --not-prism --not-hanner --not-stab "$LISTS/L7" >any
    local class
    for class in pyramid prism hanner stab; do
        tl-pick "--$class" any >got
        assert_same "$class.list" got
    done
}

test_families_are_what_tl_make_builds() {
    local d class
    for d in {1..7}; do
        nauty genposetg "$d" o 2>/dev/null | tl-make order >>order.made
        tl-make birkhoff-faces "$d" >>birkhoff-face.made
        ((d == 7)) || nauty geng -qP "$d" | tl-make hansen >>hansen.made
    done
    tee -a order.made <"$LISTS/L0" >>birkhoff-face.made
    echo '?' | tl-make hansen >>hansen.made
    for class in order hansen birkhoff-face; do
        assert_same <(types <"$class.made") <(tl-pick "--$class" "$LISTS"/L[0-7] | sort)
    done
}

# Each family holds the faces of its members, and the octahedron is neither an order polytope nor
# a Birkhoff face. The searches could try the facets of a simplex, or a cube's, in every order.
test_families_past_the_lists() {
    printf '%s\n' 'birkhoff(5)' 'cube(12)' 'join(cube(7),cube(8))' 'cross-polytope(12)' \
        'join(cube(11),cross-polytope(3))' 'join(simplex(11),hypersimplex(5,2))' |
        tl-make expression | tl-info --no-header --order --hansen --birkhoff-face >got
    assert_eq "001 111 101 010 000 000" "$(tr -d '\t' <got | xargs)"
    tl-make birkhoff-faces 8 | shuffle >faces
    assert_eq 4530 "$(tl-pick --birkhoff-face faces | tl-count)"
}

# A shortest path in a product is one in each factor.
test_diameters_of_products() {
    tl-make hypersimplex 7 3 >factor
    tl-info --no-header --diameter "$LISTS"/L[0-4] | awk '{ print $1 + 3 }' >want
    assert_same want <(tl-make product factor "$LISTS"/L[0-4] | tl-info --no-header --diameter)
}

# Writes each term of each cd-index on a line: its number, its word in full, and its coefficient.
cd_terms() {
    tl-info --no-header --cd-index "$@" | awk -F + '{
        for (i = 1; i <= NF; i++) {
            word = ""
            for (rest = $i; match(rest, /[cd](\^[0-9]+)?/); rest = substr(rest, RSTART + RLENGTH))
                for (k = RLENGTH > 1 ? substr(rest, RSTART + 2, RLENGTH - 2) + 0 : 1; k > 0; k--)
                    word = word substr(rest, RSTART, 1)
            print NR, word, $i ~ /^[0-9]/ ? substr($i, 1, match($i, /[cd]/) - 1) : 1
        }
    }' | sort
}

# Ehrenborg and Readdy: a pyramid has each word times c, and each with one c made d or one d made
# cd. The pyramids of those with just 64 vertices or facets, or of dimension 9, go another way.
test_cd_indices_of_pyramids() {
    {
        cat "$LISTS"/L[1-5]
        awk '$3 == 64 || $4 == 64 || NR % 3000 == 0' "$LISTS/L7"
        awk 'NR % 3000 == 0' "$LISTS/L7" | tl-make prism
        awk 'NR % 200 == 0' "$LISTS/L6" | tl-make prism | tl-make pyramid | tl-make pyramid
        printf '%s\n' 'hypersimplex(10,2)' 'cross-polytope(9)' 'birkhoff(4)' \
            'join(cube(4),hypersimplex(5,2))' | tl-make expression
    } >sample
    cd_terms sample | awk '{
            sum[$1 " " $2 "c"] += $3
            for (i = 1; i <= length($2); i++)
                sum[$1 " " substr($2, 1, i - 1) (substr($2, i, 1) == "c" ? "d" : "cd") substr($2, i + 1)] += $3
        }
        END { for (term in sum) print term, sum[term] }' | sort >want
    assert_same want <(tl-make pyramid sample | cd_terms)
}

# Each letter stands for two of the words in a and b that together count the flags.
test_cd_indices_give_the_flags() {
    wide | cat "$LISTS/L6" - <(tl-make hypersimplex 12 5) <(tl-make cube 12) >sample
    cd_terms sample | awk '{ flags[$1] += $3 * 2 ^ length($2) }
        END { for (i = 1; i in flags; i++) printf "%.0f\n", flags[i] }' >got
    assert_same <(tl-info --no-header --flags sample) got
}

# They are the products of simplices, one for each partition of the dimension.
test_simple_polytopes() {
    assert_eq "1 1 2 3 5 7 11 15" \
        "$(tl-pick --simple "$LISTS"/L[0-7] | tl-count --no-header --dimension | cut -f 2 | xargs)"
}

# A product is a suspension or a prism when a factor is, and Hanner when both are.
test_classes_of_products_with_many_words_of_vertices() {
    tl-make cross-polytope 3 >octahedron
    tl-make product octahedron octahedron >factor
    tl-pick --not-suspension "$LISTS/L4" | cat "$LISTS"/L[1-3] - >others
    tl-pick --centrally-symmetric --not-hanner --vertices 12 "$LISTS/L5" >>others
    tl-make product factor others | shuffle >products
    tl-info --no-header --suspension --prism --hanner --centrally-symmetric others >want
    tl-info --no-header --suspension --prism --hanner --centrally-symmetric products >got
    assert_same want got
    transpose products | tl-verify | transpose >want
    tl-pick --polar products >got
    assert_same want got
}

# Finds every face as an intersection of facets, and its dimension as its height in the lattice.
f_vector_by_lattice() {
    awk 'function meet(a, b,    j, both) {
            for (j = 1; j <= length(a); j++) both = both (substr(a, j, 1) substr(b, j, 1) ~ /1/)
            return both
        }
        {
            split("", level)
            whole = sprintf("%" $4 "s", "")
            gsub(/ /, 0, whole)
            level[whole] = $2
            for (d = $2; d > 0; d--) {
                n = 0
                for (face in level) if (level[face] == d) above[++n] = face
                for (; n > 0; n--)
                    for (i = 0; i < $3; i++) {
                        face = meet(above[n], substr($5, i * $4 + 1, $4))
                        if (face != above[n] && face ~ /0/) level[face] = d - 1
                    }
            }
            split("", f)
            for (face in level) f[level[face]]++
            for (d = 0; d < $2; d++) printf "%d%s", f[d], (d + 1 < $2 ? "," : "\n")
        }' "$@"
}

test_f_vectors_agree_with_the_face_lattice() {
    awk 'NR % 300 == 0' "$LISTS/L6" | cat "$LISTS"/L[1-5] - >sample
    f_vector_by_lattice sample >want
    tl-info --no-header --f-vector sample >got
    assert_same want got
}

# The numbers of nonempty faces multiply. These have over 64 vertices and over 64 facets.
test_faces_of_products() {
    tl-make cross-polytope 6 >factor
    tl-info --no-header --faces "$LISTS/L3" | awk '{ print $1 * 3 ^ 6 }' >want
    tl-make product factor "$LISTS/L3" | tl-info --no-header --faces >got
    assert_same want got
}

# The walk has short cuts for these: opposite facets, and faces of few vertices among many.
test_faces_of_centrally_symmetric_polytopes() {
    tl-make twisted-prism --owned "$LISTS/L7" | awk 'NR % 30 == 0' >symmetric
    tl-info --no-header --faces symmetric | awk '{ print 2 * $1 + 1 }' >want
    assert_same want <(tl-make pyramid symmetric | tl-info --no-header --faces)
}

test_polytopes_at_the_limits() {
    tl-make cube 12 >cube.list
    assert_eq "531441 1 1 1 1 0" \
        "$(value --faces --hanner --polar --prism --simple --simplicial cube.list)"
    tl-make cross-polytope 12 >cross
    assert_eq "531441 1 1 0 0 1" \
        "$(value --faces --hanner --polar --suspension --stab --simplicial cross)"
    tl-make simplex 16 >simplex.list
    assert_eq "131071 355687428096000 1 1" \
        "$(value --faces --automorphisms --self-polar --simple simplex.list)"
}

test_automorphisms_of_families() {
    assert_eq $((2 * 24 * 24)) "$(tl-make birkhoff 4 | value --automorphisms)"
    assert_eq $((2 ** 8 * 40320)) "$(tl-make cube 8 | value --automorphisms)"
    assert_eq 5040 "$(tl-make hypersimplex 7 3 | value --automorphisms)"
    assert_eq $((2 * 40320)) "$(tl-make hypersimplex 8 4 | value --automorphisms)"
}

test_the_point_and_the_segment() {
    assert_eq "0 1 1 0 - 1 1 1 1 1 1 1 1 1 0 0 0 1" "$(value "$LISTS/L0")"
    assert_eq "1 2 2 1 2 3 2 1 1 1 1 1 1 1 1 1 1 1" "$(value "$LISTS/L1")"
}

test_order_of_rows_and_columns_does_not_matter() {
    wide | cat "$LISTS"/L[0-6] - >sample
    tl-info --all sample >want
    shuffle sample | tl-info --all >got
    assert_same want got
}

test_vector_paths_agree() {
    wide | cat "$LISTS"/L[0-6] - >sample
    TWOLEVEL_VECTOR=portable tl-info --all sample >want
    local path compared=''
    for path in avx2 avx512; do
        TWOLEVEL_VECTOR=$path tl-info --version &>/dev/null || continue
        TWOLEVEL_VECTOR=$path tl-info --all sample >got
        assert_same want got
        compared=1
    done
    [[ $compared ]] || skip "this processor has one vector path"
}
