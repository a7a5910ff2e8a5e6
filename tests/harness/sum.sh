#!/usr/bin/env bash
# sum.sh PREFIX COMMAND...: runs each command as a test suite, one after another, and ends with
# "PREFIXN passed, N failed", the sum of their own closing lines of that form. A suite that
# crashes, does not build or runs no test counts as one failure.
# sum.sh --together PREFIX COMMAND...: starts them all at once, and shows their output in turn.
set -u -o pipefail

together=false
if [[ $1 == --together ]]; then together=true && shift; fi
prefix=$1
shift
logs=$(mktemp -d)
trap 'rm -rf "$logs"' EXIT

# Each status comes back through a pipe. A job started with & would ignore Ctrl-C.
status_pipes=()
if $together; then
    for suite in "$@"; do
        exec {pipe}< <(bash -c "$suite" >"$logs/${#status_pipes[@]}" 2>&1; echo $?)
        status_pipes+=("$pipe")
    done
fi

# finish NUMBER COMMAND: prints that suite's output and returns its status.
finish() {
    if $together; then
        local status
        read -r -u "${status_pipes[$1]}" status
        cat "$logs/$1"
        return "${status:-1}"
    fi
    bash -c "$2" | tee "$logs/$1"
}

total_passed=0 total_failed=0 failed_suites=() number=0
for suite in "$@"; do
    log=$logs/$number
    finish $((number++)) "$suite"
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
