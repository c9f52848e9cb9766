#!/bin/sh
# ring.sh RING MSPACS: runs the MPI example with two ranks that talk over loopback alone.
set -eu
ring=$1 mspacs=$2
folder=$(mktemp -d)
trap 'rm -rf "$folder"' EXIT

# Containers run as root. hwloc would look for X displays.
export OMPI_ALLOW_RUN_AS_ROOT=1 OMPI_ALLOW_RUN_AS_ROOT_CONFIRM=1 HWLOC_COMPONENTS=-gl
run() {
    mpirun -n 2 --host localhost:2 --bind-to none --mca plm isolated --mca pml ob1 \
        --mca osc pt2pt --mca btl self,tcp --mca btl_tcp_if_include lo \
        --mca oob_tcp_if_include lo "$ring" "$@" </dev/null
}

run tests/cases/hard.json 2 "$folder/best.json" >"$folder/log"
cat "$folder/log"
[ "$(grep -c '^rank [01]: ' "$folder/log")" = 2 ]
grep -q 'with [1-9][0-9]* schedules' "$folder/log"
"$mspacs" check tests/cases/hard.json "$folder/best.json"
best=$(awk '{ print $4 }' "$folder/log" | tr -d , | sort -n | tail -n 1)
[ "$(awk '$1 == "\"npv\":" { printf "%.4f", $2 }' "$folder/best.json")" = "$best" ]

# With nothing to pass round, the ranks still end and say why.
if run tests/cases/impossible.json 2 "$folder/none.json" >/dev/null 2>&1; then exit 1; fi
grep -q '"status": "infeasible"' "$folder/none.json"
