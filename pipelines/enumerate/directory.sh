# shellcheck shell=bash disable=SC2034,SC2154 # The modules share their variables.
# The run directory, laid out as in twolevel-run(5): its lock, its scratch space and its manifests.
#
# A run works inside the directory, so no path below holds a name chosen by the user. Every file is
# written in the scratch space and renamed into place.
#
# A step makes one dimension from its bases. The current one is described by:
#   step_name  its name, which is also that of its list
#   step_path  where its manifest and parts are
#   step       its manifest
#   result     what it came to, once it is finished

readonly RUN_FORMAT=1
readonly MANIFEST_KEYS=(format dimension output bases bases-checksum parts fingerprint)

# At this size a part takes seconds in dimension 9, and its sort fits in memory.
readonly BASES_PER_PART=700

declare -A step result

# checksum FILE: its CRC and length, as one word.
checksum() {
    local sum
    sum=$(cksum <"$1")
    printf '%s\n' "${sum/ /-}"
}

# read_fields ARRAY FILE: fills an associative array from lines "key<TAB>value".
read_fields() {
    local -n fields=$1
    local key value
    fields=()
    while IFS=$'\t' read -r key value; do
        fields["${key:-?}"]=$value
    done <"$2"
}

# A failing command has printed its own cause; this adds what it means for the run.
leave_run_directory() {
    local status=$?
    clear_progress
    stop_jobs
    rm -rf "$scratch" 2>/dev/null || true
    if ((status == 0 || status == 130 || status == 141 || status == 143)) || [[ $parts_differ ]]; then
        exit "$status"
    fi
    [[ ! $working ]] || warn "$directory: $step_name is unfinished; the next run goes on from here"
    exit 2
}

# Locks descriptor 9. The subshells of a run that was killed hold its lock until their one command
# ends; that is no second run, and worth waiting for.
take_lock() {
    local host='' process=''
    exec 9>>run/lock
    if ! flock -n 9; then
        read -r host process <run/lock || true
        if [[ $host != "$HOSTNAME" ]] || kill -0 "$process" 2>/dev/null; then
            die "$directory: another run is using this directory${host:+ (process $process on $host)}"
        fi
        flock 9
    fi
    echo "$HOSTNAME $$" >run/lock 2>/dev/null || true
}

enter_run_directory() {
    require_command flock util-linux
    origin=$PWD scratch=run/scratch.$$ working=
    cores=${job_count:-$(OMP_NUM_THREADS='' OMP_THREAD_LIMIT='' nproc)}
    fingerprint=$(tl-canon --fingerprint)
    mkdir -p -- "$directory/run" || die "$directory: cannot make the run directory"
    cd -- "$directory/" || exit 2
    { : >>run/lock; } 2>/dev/null || die "$directory: cannot write to the run directory"
    take_lock

    trap leave_run_directory EXIT
    trap 'exit 130' INT
    trap 'exit 141' PIPE
    trap 'exit 143' TERM
    # Jobs that outlived a killed run may still be writing to its scratch space, but nowhere else.
    rm -rf run/scratch.* 2>/dev/null || true
    mkdir -p "$scratch" || die "$directory: cannot write to the run directory"
}

# use_bases FILE COUNT CHECKSUM: the bases of the next step.
use_bases() {
    bases_file=$1 bases_count=$2 bases_checksum=$3
}

# The cut never depends on -j or on the machine. Only the last dimension listens to --parts, and
# has at least a part for each shard.
choose_cut() {
    local parts=$((bases_count / BASES_PER_PART))
    if ((step[dimension] == last_dimension)); then
        parts=${requested_parts:-$((parts > shards ? parts : shards))}
    fi
    parts=$((parts < bases_count ? parts : bases_count))
    step[parts]=$((parts > 0 ? parts : 1))
}

write_manifest() {
    local key
    mkdir -p "$step_path/parts"
    for key in "${MANIFEST_KEYS[@]}"; do
        printf '%s\t%s\n' "$key" "${step[$key]}"
    done >"$scratch/manifest"
    mv "$scratch/manifest" "$step_path/manifest"
}

# Goes on with the work of an earlier run, in its cut, if it was the same work.
adopt_manifest() {
    local -A old
    local name=$directory/$step_path/manifest
    read_fields old "$step_path/manifest"
    if [[ ${old[format]-} =~ ^[0-9]+$ && ${old[format]} != "$RUN_FORMAT" ]]; then
        die "$name: has format ${old[format]}, and this version reads format $RUN_FORMAT"
    fi
    [[ ${old[format]-} == "$RUN_FORMAT" && ${old[parts]-} =~ ^[1-9][0-9]{0,6}$ &&
        ${old[output]-} =~ ^(g|v|census)$ && ${old[fingerprint]-} ]] || die "$name: damaged"
    [[ ${old[fingerprint]} == "$fingerprint" ]] ||
        die "$name: made with another canonical form or nauty (${old[fingerprint]})" \
            "than this one ($fingerprint); use another directory"
    [[ ${old[bases-checksum]-} == "$bases_checksum" ]] ||
        die "$name: made from other bases (checksum ${old[bases-checksum]-}," \
            "now $bases_checksum); use another directory"
    if ((step[dimension] == last_dimension)); then
        [[ ${old[output]} == "${step[output]}" ]] ||
            die "$name: made for ${old[output]} records, not ${step[output]} records;" \
                "change --compact or use another directory"
        [[ ! $requested_parts || -e $step_name || ${old[parts]} == "${step[parts]}" ]] ||
            die "$name: cut into ${old[parts]} parts, not ${step[parts]}; leave out --parts"
    fi
    step[output]=${old[output]} step[parts]=${old[parts]}
}

# describe_step NAME PATH DIMENSION OUTPUT
describe_step() {
    step_name=$1 step_path=$2
    step=([format]=$RUN_FORMAT [dimension]=$3 [output]=$4 [bases]=$bases_count
        [bases-checksum]=$bases_checksum [fingerprint]=$fingerprint)
    choose_cut
}

has_parts() {
    compgen -G "$step_path/parts/*" >/dev/null
}

# open_step NAME DIMENSION OUTPUT, where OUTPUT is g, v or census.
# A manifest binds only while there is work to protect: a list or a part.
open_step() {
    describe_step "$1" "run/$1" "$2" "$3"
    if [[ -e $step_name && $3 != census && ! -e $step_path/manifest ]]; then
        die "$directory/$step_name: was not written by a run in this directory;" \
            "move it away, or start from it with --bases"
    fi
    if [[ -e $step_path/manifest ]] && { [[ -e $step_name ]] || has_parts; }; then
        adopt_manifest
    else
        write_manifest
    fi
}
