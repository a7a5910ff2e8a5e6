#!/usr/bin/env bash
# install.sh VERSION OCTAVE: installs the Octave package by the manual's commands, from a copy of
# the checkout into a temporary home, and uses it after that copy is gone.
source tests/harness/check.sh
version=$1 octave=$2
checkout="$scratch/a checkout" packages="$scratch/some packages"
installed="$packages/besselk-$version"
functions=(bessel{k,i,j,y,h}_mex bessel{j,y}_zeros airy_{mex,zeros} besselk_override)

mkdir "$checkout" "$scratch/bin"
cp -R Makefile LICENSE core bindings docs "$checkout" && cd "$scratch" || exit

# The make that pkg starts must not inherit this one's variables, nor Octave a path.
unset MAKEFLAGS MFLAGS MAKELEVEL BUILD CORE_LIB CC OCTAVE_PATH XDG_CONFIG_HOME XDG_DATA_HOME
export CCACHE_DIR=${CCACHE_DIR:-$HOME/.cache/ccache}
export HOME=$scratch PATH=$scratch/bin:$PATH
cat >.octaverc <<END
pkg ("prefix", "$packages", "$packages");
pkg ("local_list", "$scratch/local_list");
pkg ("global_list", "$scratch/global_list");
END

# The manual's `octave` is the one under test, and as on Windows there is no `cc`.
printf '#!/bin/sh\nexec "%s" --no-history --quiet "$@"\n' "$(command -v "$octave")" >bin/octave
printf '#!/bin/sh\nexit 127\n' >bin/cc
chmod +x bin/*

in_octave() { octave --eval "$1"; }
with_package() { in_octave "pkg load besselk; $1"; }
prints() { with_package "$2" >printed && grep -E "$1" printed; }

follow_the_manual() {
    in_octave "assert (pkg ('prefix'), '$packages')"
    cd "$checkout"
    awk '/^## Installing/ { section = 1 } section && /^```$/ { exit }
         inside; section && /^```sh/ { inside = 1 }' docs/octave.md >commands
    bash -e commands >printed
    grep 'ans = 0.1199' printed
}

holds_no_lua() {
    tar -tzf "$checkout/build/besselk-$version.tar.gz" >names
    same '' "$(grep -iw lua names)"
}

# The core alone reads this variable.
holds_the_core_once() { same 1 "$(grep -rl BESSELK_ISA "$installed" --exclude-dir=doc | wc -l)"; }

is_at_most_10_mb() { (($(du -sk "$installed" | cut -f1) * 1024 <= 10000000)); }

works_when_moved() {
    mv "$installed" 'moved away'
    in_octave "addpath ('$scratch/moved away'); besselk_override on; cd /;
               assert (besselk (0, 700), besselk_mex (0, 700))" || touch failed
    mv 'moved away' "$installed"
    [[ ! -e failed ]]
}

check "the manual's commands" follow_the_manual
check 'the archive holds no Lua' holds_no_lua
rm -rf "$checkout"
check 'the version' in_octave "assert (pkg ('list', 'besselk'){1}.version, '$version')"
check 'it holds the core once' holds_the_core_once
check 'it takes at most 10 MB' is_at_most_10_mb
for name in "${functions[@]}"; do
    check "pkg load finds $name" in_octave \
        "assert (! exist ('$name')); pkg load besselk; assert (exist ('$name') > 1)"
    check "help $name" prints 'Examples:' "help $name"
    check "lookfor shows $name" prints "^$name +[A-Z][^=]*\\.$" 'lookfor Bessel'
    check "test $name" with_package \
        "[passed, total] = test ('$name', 'quiet', stdout); assert (passed > 0 && passed == total)"
done
check 'help besselk_quad' prints 'Examples:' 'help besselk_quad'
check 'quad arrays' prints '^0.42102443824070833333562737921260' \
    'disp (sum (besselk_mex (0, besselk_quad ([1, Inf]))))'
check 'demo' prints 'log_k = 4731.8' 'demo besselk_mex 1'
check 'news' prints "^besselk $version" 'news besselk'
check 'citation' prints 'arXiv:2606.14839' 'citation besselk'
check 'pkg unload ends the override' with_package \
    'assert (besselk (0, 700), 0); besselk_override on; assert (besselk (0, 700) > 0);
     pkg unload besselk; assert (besselk (0, 700), 0)'
check 'an installed example runs' with_package \
    "addpath ('$installed/doc/examples');
     [inverted, closed_form] = well_drawdown (); assert (inverted, closed_form, -1e-9)"
check 'it works when moved' works_when_moved
check 'pkg uninstall' in_octave "pkg uninstall besselk; assert (! isfolder ('$installed'))"
report octave-install
