#!/usr/bin/env bash
# install.sh ARCHIVE VERSION OCTAVE: installs the Octave package as a user would, in a temporary
# folder outside the checkout, and uses it after the archive is gone.
source tests/harness/check.sh
version=$2 octave=$3
cp "$1" "$scratch/package.tar.gz" && cd "$scratch" || exit

# The make that pkg starts must not inherit this one's variables, nor Octave a path.
unset MAKEFLAGS MFLAGS MAKELEVEL BUILD CORE_LIB OCTAVE_PATH

in_octave() {
    "$octave" --norc --no-history --quiet --eval \
        "pkg prefix $scratch/packages $scratch/packages; pkg local_list $scratch/list; $1"
}

with_package() { in_octave "pkg load besselk; $1"; }

holds_no_lua() {
    tar -tzf package.tar.gz >names
    same '' "$(grep -i lua names)"
}

check 'the archive holds no Lua' holds_no_lua
check 'pkg install' in_octave 'pkg install -local package.tar.gz'
rm package.tar.gz
check 'the version' in_octave "assert (pkg ('list', 'besselk'){1}.version, '$version')"
for name in besselk_mex besseli_mex; do
    check "pkg load finds $name" in_octave \
        "assert (! exist ('$name')); pkg load besselk; assert (exist ('$name'), 3)"
    check "help $name" with_package "assert (any (strfind (evalc ('help $name'), 'Examples:')))"
    check "test $name" with_package \
        "[passed, total] = test ('$name', 'quiet', stdout); assert (passed > 0 && passed == total)"
done
check 'an installed example runs' with_package \
    "addpath ([pkg('list', 'besselk'){1}.dir '/doc/examples']);
     [inverted, closed_form] = well_drawdown (); assert (inverted, closed_form, -1e-9)"
check 'pkg uninstall' in_octave \
    "pkg uninstall -local besselk; assert (isempty (glob ('packages/*')))"
report octave-install
