#!/bin/sh
# Installs the Octave package as a user would, in a temporary folder outside the checkout, and
# uses it after the archive is gone. Usage: install.sh ARCHIVE VERSION OCTAVE
set -u
version=$2
octave=$3
place=$(mktemp -d) || exit
trap 'rm -rf "$place"' EXIT
cp "$1" "$place/package.tar.gz" && cd "$place" || exit

# The make that pkg starts must not inherit this one's variables, nor Octave a path.
unset MAKEFLAGS MFLAGS MAKELEVEL BUILD CORE_LIB OCTAVE_PATH

passed=0
failed=0
check() {
    name=$1
    shift
    if "$@" > log 2>&1; then
        passed=$((passed + 1))
    else
        failed=$((failed + 1))
        echo "FAILED: $name"
        cat log
    fi
}

in_octave() {
    "$octave" --norc --no-history --quiet --eval \
        "pkg prefix $place/packages $place/packages; pkg local_list $place/list; $1"
}

holds_no_lua() {
    tar -tzf package.tar.gz > names && ! grep -i lua names
}

check "the archive holds no Lua" holds_no_lua
check "pkg install" in_octave "pkg install -local package.tar.gz"
rm package.tar.gz
check "the version" in_octave "assert (pkg ('list', 'besselk'){1}.version, '$version')"
for name in besselk_mex besseli_mex; do
    check "pkg load finds $name" in_octave \
        "assert (! exist ('$name')); pkg load besselk; assert (exist ('$name'), 3)"
    check "help $name" in_octave \
        "pkg load besselk; assert (any (strfind (evalc ('help $name'), 'Examples:')))"
    check "test $name" in_octave \
        "pkg load besselk; [n, all] = test ('$name', 'quiet', stdout); assert (n > 0 && n == all)"
done
check "pkg uninstall" in_octave \
    "pkg uninstall -local besselk; assert (isempty (glob ('packages/*')))"

echo "package: $passed passed, $failed failed"
[ "$failed" -eq 0 ]
