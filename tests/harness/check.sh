# shellcheck shell=bash
# For test scripts to source: `check` each claim, then `report`. $scratch is a temporary folder.
set -u -o pipefail

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
passed=0 failed=0

# check CLAIM COMMAND...: the claim holds if the command succeeds; if not, its output is shown.
# In a shell function, the first command that fails is a failure. Bash suspends that rule inside
# a condition, so never put `check` after `if` or before `&&` or `||`.
check() {
    local claim=$1 status
    shift
    (
        set -e
        "$@"
    ) >"$scratch/output" 2>&1
    status=$?
    if ((status == 0)); then
        ((++passed))
    else
        ((++failed))
        echo "FAILED: $claim"
        sed 's/^/    /' "$scratch/output"
    fi
}

# same EXPECTED ACTUAL
same() { diff <(echo "$1") <(echo "$2"); }

# report NAME
report() {
    echo "$1: $passed passed, $failed failed"
    ((failed == 0))
}
