# shellcheck shell=bash disable=SC2034,SC2154 # The modules share their variables.
# Running jobs on other machines. A job travels on the standard input of one ssh connection and its
# part comes back on the standard output, so the machines share no files.

# Without these options ssh would wait for ever on a machine that has lost power.
readonly DEFAULT_SSH='ssh -o ConnectTimeout=30 -o ServerAliveInterval=30'

worker_lost=

# The worker is looked for where this command is installed, and then on the remote PATH. The first
# failure ends the round; after a loss, GNU parallel leaves out the machines that do not answer.
start_remote_jobs() {
    exec < <(printf '%s\0' "$scratch"/jobs/* | xargs -0 cat)
    export TMPDIR=$PWD/$scratch/jobs TWOLEVEL_BIN=$bin PARALLEL_SSH=${PARALLEL_SSH:-$DEFAULT_SSH}
    cd "$origin" || exit 2
    # shellcheck disable=SC2016 # The remote shell expands the command.
    exec_parallel "${logins[@]}" ${job_count:+--jobs "$job_count"} ${worker_lost:+--filter-hosts} \
        --halt soon,fail=1 --pipe --recstart "$JOB_TAG" -N 1 --files --env TWOLEVEL_BIN \
        'env PATH="$TWOLEVEL_BIN:$PATH" tl-enumerate --worker -'
}

# accept_archive FILE: a job that failed leaves an archive that is empty or cut short.
accept_archive() {
    local archive=$scratch/jobs/${1##*/} part=$scratch/jobs/part
    [[ -f $archive ]] || return 0
    mkdir "$part"
    if tar -x -f "$archive" -C "$part" --no-same-owner "${PART_FILES[@]}" sums 2>/dev/null; then
        accept_part "$part"
    fi
    rm -rf "$archive" "$part"
}

# A status above 128 comes from ssh or from a signal. Any other failure is the worker's own report,
# and would only happen again.
run_remote_jobs() {
    run_engine start_remote_jobs accept_archive
    clear_progress
    if ((engine_status > 128)); then
        warn "a worker was lost; its parts go to the machines that still answer"
        worker_lost=yes
    elif ((engine_status == 127)); then
        die "a worker has no tl-enumerate; install it there, in the same place or on the PATH"
    elif ((engine_status != 0)); then
        exit 2
    fi
}
