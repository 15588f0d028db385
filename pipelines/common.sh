# shellcheck shell=bash
# Chores shared by the shell commands. A command starts with
#
#   set -euo pipefail
#   share=$(dirname "$(readlink -f "$0")")/../share/twolevel
#   source "$share/common.sh"
#
# and then runs in the C locale, with the commands installed beside it first on PATH.

readonly program=${0##*/}
: "${share:?}"
readonly bin=${share%/../share/twolevel}

shopt -s inherit_errexit
export LC_ALL=C PATH=$bin:$PATH
unset CDPATH POSIXLY_CORRECT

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

# All commands share the version that is compiled into the filters.
print_version() {
    local version
    version=$(tl-canon --version)
    printf '%s\n' "$program${version#tl-canon}"
}

# require_command COMMAND PACKAGE
require_command() {
    command -v "$1" >/dev/null || die "$1 is not installed; it comes with $2"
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

# exec_parallel ARGUMENT...
# Becomes GNU parallel, deaf to the user's profile and login shell. Where the system can arrange
# it, the jobs stop when the calling shell dies, even of SIGKILL.
exec_parallel() {
    local tether=()
    require_command parallel "GNU parallel"
    if command -v setpriv >/dev/null; then
        tether=(setpriv --pdeathsig TERM)
    fi
    unset PARALLEL PARALLEL_CSH PARALLEL_ENV
    PARALLEL_SHELL=$BASH exec "${tether[@]}" parallel --plain "$@"
}
