#!/usr/bin/env bash
# each_isa.sh COMMAND [GROUP...]: runs the test program once for each instruction set that it can
# use here, and sums the counts.
set -u

program=$1
shift
runs=()
for isa in generic avx2 avx512; do
    # Every processor has the generic code, so a program that cannot even start fails there.
    if [[ $isa == generic || $(bash -c "BESSELK_ISA=$isa $program --isa") == "$isa" ]]; then
        runs+=("BESSELK_ISA=$isa $program $*")
    fi
done
exec tests/harness/sum.sh --together 'core: ' "${runs[@]}"
