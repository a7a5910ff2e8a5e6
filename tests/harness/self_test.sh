#!/usr/bin/env bash
# A fault in the harness would let every other failure pass unseen.
source tests/harness/check.sh

# sums_to STATUS LINE SUITE...
sums_to() {
    local status=0 output
    output=$(tests/harness/sum.sh "${manner[@]}" '' "${@:3}") || status=$?
    same "$1: $2" "$status: ${output##*$'\n'}"
}

good='echo "a: 2 passed, 0 failed"'
check_sums() {
    check "counts add up $1" sums_to 0 '5 passed, 0 failed' "$good" 'echo "3 passed, 0 failed"'
    check "only a closing line counts $1" sums_to 0 '7 passed, 0 failed' \
        "$good; echo '7 passed, 0 failed'"
    check "a failure fails $1" sums_to 1 '3 passed, 4 failed' 'echo "b: 1 passed, 4 failed"' "$good"
    check "a crash after the count fails $1" sums_to 1 '2 passed, 1 failed' "$good; kill -KILL \$\$"
    check "a silent suite fails $1" sums_to 1 '2 passed, 1 failed' "$good" true
}

manner=(--together)
check_sums together
manner=()
check_sums 'in turn'
check 'a check stops at its first failure' sums_to 1 '1 passed, 1 failed' \
    'source tests/harness/check.sh; f() { false; true; }; check f f; check t true; report c'
report harness
