# shellcheck shell=bash
# The processes of a run: its ledger, and the jobs on this machine. None outlives the run.

# enrol PROCESS SIGNAL: notes how the process and its group are to be stopped, or for "-" that they
# have ended. It ends a process that comes too late.
enrol() {
    echo "$1 $2" >>"$scratch/running"
    [[ ! -e $scratch/stopped ]] || exit 2
}

# In the order of their start, so that GNU parallel does not see its jobs fail.
stop_jobs() {
    local -A signals=()
    local process signal processes=()
    : >"$scratch/stopped" || true
    while read -r process signal; do
        signals["$process"]=$signal processes+=("$process")
    done <"$scratch/running" || true
    for process in "${processes[@]}"; do
        [[ ${signals[$process]} == - ]] || kill -s "${signals[$process]}" -- "-$process" "$process" || true
    done
} 2>/dev/null

# start_ledger ARGUMENT...: its input ends when the run does, even of SIGKILL, and then its shell
# stops the jobs. It has a process group of its own, so that it is not killed with the run.
start_ledger() {
    set -m
    coproc LEDGER {
        set +m
        "$ledger" serve "$scratch" "$fingerprint" "$@" || true
        stop_jobs
    }
    set +m
    ledger_process=$! from_ledger=${LEDGER[0]} to_ledger=${LEDGER[1]}
}

# stop_ledger STATUS: after a failure or a signal it may be in the middle of something.
stop_ledger() {
    [[ $ledger_process ]] || return 0
    if (($1 != 0)); then
        disown -a
        stop_jobs
        kill -s KILL -- "-$ledger_process" || true
    fi
    exec {to_ledger}>&- || true
    wait || true
} 2>/dev/null

# ask VERB [ARGUMENT]: adds the ledger's reply to "step", prints its rows and renames its files. If
# the ledger fails, it says why and gives no reply.
ask() {
    local key value paths
    echo "$*" >&"$to_ledger"
    while IFS=$'\t' read -r -u "$from_ledger" key value 2>/dev/null; do
        case $key in
        '') return 0 ;;
        row) print_row "$value" ;;
        rename) mv -T "${value% *}" "${value#* }" ;;
        move) read -r -a paths <<<"$value" && mv "${paths[@]}" ;;
        *) step["$key"]=$value ;;
        esac
    done
    exit 2
}

# as_job COMMAND...: runs it in a process group of its own, which can be stopped at once.
as_job() {
    local process
    set -m
    (set +m && enrol "$BASHPID" KILL; "$@") &
    process=$!
    set +m
    wait "$process" || exit 2
    enrol "$process" -
}

accept_part() {
    ask accept "$1"
}

# run_parallel START ACCEPT VARIABLE: START becomes GNU parallel, and ACCEPT gets each line that it
# prints. Sets the variable to its exit status.
run_parallel() {
    local reports process line parallel_status=0
    prepare_parallel "$PWD/$scratch"
    exec {reports}< <(exec {to_ledger}>&- && "$1")
    process=$!
    while IFS= read -r -u "$reports" line; do
        "$2" "$line"
    done
    exec {reports}<&-
    wait "$process" || parallel_status=$?
    enrol "$process" -
    printf -v "$3" %d "$parallel_status"
}

start_local_jobs() {
    enrol "$BASHPID" KILL
    printf '%s\n' "$scratch"/jobs/* >"$scratch/queue"
    TWOLEVEL_LOCAL_RUN=$origin exec_parallel --jobs "${job_count:-$(nproc)}" --ungroup --halt now,fail=1 \
        --arg-file "$scratch/queue" 'exec tl-enumerate --worker {}.part < {}'
}

# One job at a time needs no GNU parallel, which is slow to start.
run_local_jobs() {
    local file status=0
    if [[ ${step[jobs]} == 1 || ${job_count:-$(nproc)} == 1 ]]; then
        for file in "$scratch"/jobs/*; do
            ask begin "$file"
            as_job compute_part "$file.part" </dev/null
            ask seal "$file.part"
        done
    else
        run_parallel start_local_jobs accept_part status
    fi
    [[ ${step[parts]} == 1 ]] || ask probe "$(tl-canon --fingerprint)"
    ((status == 0)) || exit 2
}
