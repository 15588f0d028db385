# shellcheck shell=bash disable=SC2034,SC2154 # The modules share their variables.
# The command line of tl-enumerate. parse_options sets these variables; nothing else changes them,
# except that a table to recheck brings its own dimension and form, and lost machines are dropped.

readonly DIMENSION_LIMIT=10 PARTS_LIMIT=9999999 SEED_LIMIT=2147483645

last_dimension=
directory=lists
job_count=
form=g
counting=
given_bases=
requested_parts=
shard=
shards=1
logins=()
shuffle_seed=
space_check=yes
recheck_table=
recheck_parts=()
recheck_percent=
recheck_seed=
worker_output=

print_help() {
    cat <<EOF
usage: $program [OPTION]... D
       $program [OPTION]... --recheck TABLE [--part I]... [--percent P [--seed S]]

Write all 2-level polytopes of dimensions 0 to D to DIR/L0 ... DIR/LD and print
their numbers. After an interruption, the same command does what is missing.

  -j, --jobs N             use N cores on each machine (default: all)
  -o, --output DIR         the run directory (default: lists)
      --compact            write compact v records
      --count              only count and tabulate dimension D
      --bases FILE         go one step from these bases only, to DIR/sample-D
      --shard I/N          compute share I (from 0) of N of dimension D
      --parts N            cut dimension D into N parts
  -S, --sshlogin LOGINS    run the parts on these machines, as GNU parallel does
      --sshloginfile FILE  the same, with one login a line
      --shuffle SEED       shuffle the rows and columns of every base first
      --no-space-check     go on even if the estimate exceeds the free space
      --recheck TABLE      count parts again and compare with TABLE, a parts-D.tsv
      --part I             recheck part I
      --percent P          recheck a random P per cent of the parts
      --seed S             the seed of that choice (default: 1)
      --help, --version
EOF
}

parse_shard() {
    [[ $1 == */* ]] || usage_error "--shard takes I/N, such as 0/3, not '$1'"
    shard=${1%%/*} shards=${1#*/}
    require_number "N in --shard I/N" "$shards" 1 "$PARTS_LIMIT"
    require_number "I in --shard I/N" "$shard" 0 "$((shards - 1))"
}

# set_option NAME VALUE
set_option() {
    [[ $2 ]] || usage_error "$1 needs a value"
    case $1 in
    -j | --jobs) require_number "$1" "$2" 1 65536 && job_count=$2 ;;
    -o | --output) directory=$2 ;;
    -S | --sshlogin) logins+=(--sshlogin "$2") ;;
    --sshloginfile) require_readable "$2" && logins+=(--sshloginfile "$(readlink -f -- "$2")") ;;
    --bases) given_bases=$2 ;;
    --shard) parse_shard "$2" ;;
    --parts) require_number "$1" "$2" 1 "$PARTS_LIMIT" && requested_parts=$2 ;;
    --shuffle) require_number "$1" "$2" 0 "$SEED_LIMIT" && shuffle_seed=$2 ;;
    --recheck) recheck_table=$2 ;;
    --part) require_number "$1" "$2" 0 "$PARTS_LIMIT" && recheck_parts+=("$2") ;;
    --percent) require_number "$1" "$2" 1 100 && recheck_percent=$2 ;;
    --seed) require_number "$1" "$2" 0 "$SEED_LIMIT" && recheck_seed=$2 ;;
    --worker) worker_output=$2 ;;
    esac
}

takes_value() {
    case $1 in
    -[joS] | --jobs | --output | --sshlogin | --sshloginfile | --bases | --shard | --parts) ;;
    --shuffle | --recheck | --part | --percent | --seed | --worker) ;;
    *) return 1 ;;
    esac
}

set_flag() {
    case $1 in
    --compact) form=v ;;
    --count) counting=yes ;;
    --no-space-check) space_check= ;;
    -h | --help) print_help && exit ;;
    --version) print_version && exit ;;
    *) usage_error "unknown option '$1'" ;;
    esac
}

# check_recheck_options OPERAND...
check_recheck_options() {
    (($# == 0)) || usage_error "--recheck takes the dimension from its table"
    [[ ! $given_bases$shard$requested_parts ]] ||
        usage_error "--recheck does not go with --bases, --shard or --parts"
    [[ ${recheck_parts[*]}$recheck_percent ]] || usage_error "--recheck needs --part or --percent"
    [[ $recheck_percent || ! $recheck_seed ]] || usage_error "--seed goes with --percent"
}

# check_run_options OPERAND...
check_run_options() {
    (($# == 1)) || usage_error "give one dimension"
    [[ ! ${recheck_parts[*]}$recheck_percent$recheck_seed ]] ||
        usage_error "--part, --percent and --seed go with --recheck"
    if [[ $1 =~ ^[1-9][0-9]+$ && $1 != "$DIMENSION_LIMIT" ]]; then
        die "dimension $1 is past the limit: enumeration goes up to dimension $DIMENSION_LIMIT"
    fi
    require_number "the dimension" "$1" 0 "$DIMENSION_LIMIT"
    [[ $1 != 0 || ! $given_bases ]] || usage_error "dimension 0 has no bases"
    last_dimension=$1
}

parse_options() {
    parse_arguments "$@"
    if [[ $recheck_table ]]; then
        check_recheck_options "${operands[@]}"
    elif [[ ! $worker_output ]]; then
        check_run_options "${operands[@]}"
    fi
}
