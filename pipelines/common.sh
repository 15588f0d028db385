# shellcheck shell=bash
# Chores shared by the shell commands. A command starts with
#
#   set -euo pipefail
#   share=$(readlink -f "$0")   # or just $0, if that is absolute and no link
#   share=${share%/*}/../share/twolevel
#   source "$share/common.sh"
#
# and then runs in the C locale, with the commands installed beside it first on PATH.

readonly program=${0##*/}
: "${share:?}"
readonly bin=${share%/../share/twolevel}
readonly LEAST_BASH=4.4 LEAST_PARALLEL=20161222

# What exec_parallel needs. prepare_parallel sets them, and release_parallel tidies up.
parallel_tmpdir=   # its TMPDIR
parallel_link=     # the same, if that is a link made for the purpose

warn() {
    printf '%s: %s\n' "$program" "$*" >&2
}

die() {
    warn "$@"
    exit 2
}

usage_error() {
    die "$* (try '$program --help')"
}

# require_version NAME TEXT LEAST: the first number in TEXT, such as 5.2.15, is at least LEAST.
require_version() {
    local actual minimum place
    [[ $2 =~ [0-9]+(\.[0-9]+)* ]] || die "needs $1 $3 or later, and cannot tell which this is"
    IFS=. read -r -a actual <<<"${BASH_REMATCH[0]}"
    IFS=. read -r -a minimum <<<"$3"
    for place in "${!minimum[@]}"; do
        ((10#${actual[place]-0} <= minimum[place])) || return 0
        ((10#${actual[place]-0} == minimum[place])) ||
            die "needs $1 $3 or later, and this is ${BASH_REMATCH[0]}"
    done
}

# Everything above this line must run in any bash.
require_version bash "$BASH_VERSION" "$LEAST_BASH"
shopt -s inherit_errexit
export LC_ALL=C PATH=$bin:$PATH
# These would change what bash, coreutils, grep, tar, gzip or the Perl of GNU parallel do or print.
unset BASH_ENV CDPATH FUNCNEST GLOBIGNORE TMOUT POSIXLY_CORRECT _POSIX2_VERSION GREP_OPTIONS \
    OMP_NUM_THREADS OMP_THREAD_LIMIT TAR_OPTIONS GZIP PERL5OPT PERLIO PERL_UNICODE \
    PARALLEL PARALLEL_CSH PARALLEL_ENV
set +o noclobber +o noglob +o allexport +o keyword +o monitor
shopt -u failglob nocaseglob nocasematch nullglob dotglob xpg_echo
export -n SHELLOPTS BASHOPTS

# All commands share the version that is compiled into the filters.
print_version() {
    local version
    version=$(tl-canon --version)
    printf '%s\n' "$program${version#tl-canon}"
}

# print_row FIELD...: ends the command if nobody reads, quietly as a filter does.
print_row() {
    local IFS=$'\t'
    if ! printf '%s\n' "$*" 2>/dev/null; then
        [[ -p /dev/stdout || -S /dev/stdout ]] || die "cannot write the output"
        exit 141
    fi
}

# require_command COMMAND PACKAGE
require_command() {
    command -v "$1" >/dev/null || die "$1 is not installed; it comes with $2"
}

# The tools of BSD and BusyBox lack options that the commands use. One stands for all.
require_gnu_tools() {
    [[ $(exec cksum --version 2>&1 </dev/null) == *coreutils* ]] ||
        die "needs GNU coreutils, findutils, grep, sed and tar first on the PATH"
}

# require_number WHAT TEXT LEAST GREATEST
# Passes plain decimal numbers only, so that TEXT is safe in arithmetic afterwards.
require_number() {
    if [[ ! $2 =~ ^(0|[1-9][0-9]{0,17})$ ]] || (($2 < $3 || $2 > $4)); then
        usage_error "$1 must be a whole number from $3 to $4, not '$2'"
    fi
}

# require_readable FILE
require_readable() {
    [[ -e $1 ]] || die "$1: no such file"
    [[ ! -d $1 ]] || die "$1: is a directory"
    [[ -r $1 ]] || die "$1: permission denied"
}

# read_fields ARRAY FILE: fills an associative array from lines "key<TAB>value".
read_fields() {
    local -n fields_read=$1
    local key value
    fields_read=()
    while IFS=$'\t' read -r key value || [[ $key ]]; do
        fields_read+=(["${key:-?}"]="${value%$'\r'}")
    done <"$2"
}

# checksum VARIABLE FILE: sets the variable to the file's CRC and length, as one word.
checksum() {
    local crc_and_length
    crc_and_length=$(exec cksum <"$2")
    printf -v "$1" %s "${crc_and_length/ /-}"
}

# parse_arguments ARGUMENT...: fills the array "operands", and hands the options to the command's
#   takes_value NAME, set_option NAME VALUE and set_flag NAME.
# A value may follow its option, or be joined to it as in --jobs=2 and -j2.
parse_arguments() {
    operands=()
    while (($#)); do
        if [[ $1 == -- ]]; then
            operands+=("${@:2}")
            break
        elif takes_value "$1"; then
            set_option "$1" "${2-}"
            shift
        elif takes_value "${1%%=*}"; then
            set_option "${1%%=*}" "${1#*=}"
        elif takes_value "${1:0:2}"; then
            set_option "${1:0:2}" "${1:2}"
        elif [[ $1 == -[!0-9]* ]]; then
            set_flag "$1"
        else
            operands+=("$1")
        fi
        shift
    done
}

is_plain_path() {
    [[ $1 =~ ^/[-A-Za-z0-9_./]*$ ]]
}

# prepare_parallel DIRECTORY: gets GNU parallel ready to keep its files there, an absolute path.
# Its versions of 2023 to 2025 refuse a TMPDIR with unusual characters, so that gets a second name.
prepare_parallel() {
    [[ ! $parallel_tmpdir ]] || return 0
    local version place=/tmp
    parallel_tmpdir=$1
    if ! is_plain_path "$1"; then
        ! is_plain_path "${TMPDIR-}" || place=$TMPDIR
        parallel_tmpdir=$(mktemp -u -p "$place" twolevel.XXXXXXXXXX)
        ln -sT "$1" "$parallel_tmpdir" || die "cannot make a link in $place; set TMPDIR"
        parallel_link=$parallel_tmpdir
    fi

    require_command parallel "GNU parallel"
    # Asking it takes as long as a small list, so its text is looked at first.
    version="GNU parallel $(exec grep -m 1 -E '^ *.Global::version = [0-9]{8};$' "$(command -v parallel)")" ||
        version=$(TMPDIR=$parallel_tmpdir parallel --plain --version 2>/dev/null </dev/null) || true
    [[ $version == *"GNU parallel"* ]] || die "$(command -v parallel) is not GNU parallel"
    require_version "GNU parallel" "${version#*GNU parallel}" "$LEAST_PARALLEL"
}

release_parallel() {
    [[ ! $parallel_link ]] || rm -f "$parallel_link"
}

# exec_tethered COMMAND...: becomes it. Where the system can arrange that, it is told to stop when
# the calling shell dies, even of SIGKILL.
exec_tethered() {
    ! setpriv --pdeathsig TERM true 2>/dev/null || exec setpriv --pdeathsig TERM "$@"
    exec "$@"
}

# exec_parallel ARGUMENT...: becomes GNU parallel, deaf to the user's profile and login shell.
exec_parallel() {
    TMPDIR=$parallel_tmpdir PARALLEL_SHELL=$BASH exec_tethered parallel --plain "$@"
}
