# shellcheck shell=bash disable=SC2016 # Wrappers expand their own code.
# The selections of tl-enumerate with each other and with the ways to run it, against tl-pick.
source "$ROOT/tests/helpers/harness.sh"
source "$ROOT/tests/helpers/enumerate.sh"

readonly SAMPLE=(--sample 0.08 --seed 2)

# Each of these takes the arguments of tl-enumerate, and leaves a finished run in "lists".

run_here() {
    tl-enumerate "$@"
}

run_remote() {
    fake_ssh 'echo >>logins'
    tl-enumerate -S 1/elsewhere "$@"
    [[ -s logins ]] || fail "no job was sent out"
}

run_shards() {
    cp -R lists other
    tl-enumerate -o other --shard 0/2 "$@"
    tl-enumerate --shard 1/2 "$@"
    mv other/*.tar.gz lists
    tl-enumerate --gather "$@"
}

# The first run is killed once it has a part of the last dimension.
run_resumed() {
    wrap_command deadly mv '"$real" "$@"; [[ $1 != -T || $3 != */*-'"${*: -1}"'[-/]* ]] ||
        kill -9 "$PPID"; exit'
    assert_status 137 deadly/bin/tl-enumerate -j1 "$@"
    tl-enumerate "$@"
}

# population D WORD...: names the list that the other selections choose from.
population() {
    if [[ " $* " != *' sample '* ]]; then
        echo "$LISTS/L$1"
    else
        [[ -d ../sample-$1 ]] || tl-enumerate -o "../sample-$1" --parts 1 "${SAMPLE[@]}" "$1" >/dev/null
        compgen -G "../sample-$1/random*-$1"
    fi
}

# assert_result D WORD...: the run in "lists", which printed "stdout", found the file "wanted".
assert_result() {
    local name length
    read -r name length < <(tail -n 1 stdout)
    [[ $name != L* ]] || fail "$*: a selection is called $name"
    assert_eq "$(wc -l <wanted)" "$length" "$*"
    if [[ " $* " == *' count '* ]]; then
        assert_absent "lists/$name"
        tl-census --verified --table census wanted | assert_same - "lists/${name%-*}-census-$1.tsv"
    elif [[ " $* " == *' compact '* ]]; then
        tl-canon --verified --compact wanted | sort | assert_same - "lists/$name"
    else
        assert_same wanted "lists/$name"
    fi
}

# assert_combination D WAY WORD...: the words are selections, count, compact and store.
assert_combination() {
    local options=(--parts 2) conditions=() most=$((2 ** $1 / 4 + 5)) word
    for word in "${@:3}"; do
        case $word in
        symmetric) options+=(--centrally-symmetric) conditions+=(--centrally-symmetric) ;;
        bound) options+=(--max-vertices "$most") conditions+=(--vertices ":$most") ;;
        filter) options+=(--filter 'tl-pick --verified --not-prism') conditions+=(--not-prism) ;;
        sample) options+=("${SAMPLE[@]}") ;;
        store) options+=(--store "$(($1 - 2))") ;;
        *) options+=("--$word") ;;
        esac
    done
    cd "$(mktemp -d run.XXXXXX)" || exit
    tl-pick --verified "${conditions[@]}" "$(population "$@")" >wanted
    start_from_dimension "$(($1 - 2))"
    "run_$2" "${options[@]}" "$1" >stdout
    assert_result "$@"
    cd ..
}

# Every set of selections occurs below. So does every two of: a selection, a way, and another word.

test_selections_on_this_machine() {
    assert_combination 7 here symmetric bound filter sample count compact store
    assert_combination 6 here symmetric bound
    assert_combination 6 here filter compact
    assert_combination 7 here bound sample
}

test_selections_in_shards() {
    assert_combination 7 shards symmetric filter sample compact
    assert_combination 6 shards bound filter count store
    assert_combination 6 shards symmetric store
    assert_combination 7 shards sample count
}

test_selections_on_another_machine() {
    assert_combination 7 remote symmetric bound sample store
    assert_combination 6 remote symmetric filter count
    assert_combination 6 remote bound compact
}

test_selections_killed_and_resumed() {
    assert_combination 6 resumed symmetric bound filter compact store
    assert_combination 7 resumed bound filter sample
    assert_combination 7 resumed symmetric sample count
    assert_combination 7 resumed filter sample store
}
