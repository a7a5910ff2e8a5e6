#!/usr/bin/env bash
# sum.sh PREFIX COMMAND...: runs each command as a test suite, one after another, and ends with
# "PREFIXN passed, N failed", the sum of their own closing lines of that form. A suite that
# crashes, does not build or runs no test counts as one failure.
set -u -o pipefail

prefix=$1
shift
log=$(mktemp)
trap 'rm -f "$log"' EXIT

total_passed=0 total_failed=0 failed_suites=()
for suite in "$@"; do
    bash -c "$suite" | tee "$log"
    status=$?
    read -r passed failed < <(
        sed -En 's/^([^ ]+: )?([0-9]+) passed, ([0-9]+) failed(, [0-9]+ skipped)?$/\2 \3/p' "$log" |
            tail -n 1)
    : "${passed:=0}" "${failed:=0}"
    if ((failed == 0 && (status != 0 || passed == 0))); then failed=1; fi
    if ((failed > 0)); then failed_suites+=("$suite"); fi
    ((total_passed += passed, total_failed += failed))
done

for suite in "${failed_suites[@]}"; do echo "FAILED: $suite"; done
echo "$prefix$total_passed passed, $total_failed failed"
((total_failed == 0))
