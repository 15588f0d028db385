#!/usr/bin/env bash
#SBATCH --job-name=twolevel
#SBATCH --cpus-per-task=1
#SBATCH --mem-per-cpu=1G
#SBATCH --requeue
#
# A Slurm job array for tl-enumerate(1): task I computes shard I of N in DIR/shard-I.
#
#   sbatch --array=0-99 tl-enumerate.sbatch DIR 100 [OPTION]... D
#
# DIR must be on a file system that all nodes see, and tl-enumerate on the PATH. A task that ran
# out of time or was lost resumes when it is submitted again, say with --array=17,42.
set -euo pipefail

# Lists already in DIR are linked, which saves every task from making them again.
borrow_lists() {
    local list name
    mkdir -p "$own/run"
    for list in "$directory"/L[0-9]; do
        name=${list##*/}
        if [[ -e $list && ! -e $own/$name ]]; then
            cp -R "$directory/run/$name" "$own/run/"
            ln -s "../$name" "$own/$name"
        fi
    done
}

if (($# < 3)) || [[ ! ${SLURM_ARRAY_TASK_ID-} ]]; then
    echo "usage: sbatch --array=0-LAST tl-enumerate.sbatch DIR N [OPTION]... D" >&2
    exit 2
fi
directory=$1 shards=$2
[[ $directory == /* ]] || directory=$PWD/$directory
own=$directory/shard-$SLURM_ARRAY_TASK_ID
borrow_lists
exec tl-enumerate -j "${SLURM_CPUS_PER_TASK:-1}" -o "$own" \
    --shard "$SLURM_ARRAY_TASK_ID/$shards" "${@:3}"
